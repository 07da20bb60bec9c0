// The page is written in English. Plugins bring translations, keyed by the English labels.
let labels = {};

export function useTranslation(code, translation) {
  labels = translation?.labels ?? {};
  document.documentElement.lang = code;
  for (const node of document.querySelectorAll("[data-label]")) node.textContent = say(node.dataset.label);
  for (const node of document.querySelectorAll("[data-aria]")) node.ariaLabel = say(node.dataset.aria);
  for (const node of document.querySelectorAll("[data-placeholder]")) node.placeholder = say(node.dataset.placeholder);
}

export function say(english) {
  const key = [english, english.charAt(0).toUpperCase() + english.slice(1)].find((one) => Object.hasOwn(labels, one));
  return key ? labels[key] : english;
}

// A grid's title or caption may join several labels.
export function sayParts(caption) {
  return caption.split(", ").map(say).join(", ");
}

export function sayFeatures(feats) {
  return Object.entries(feats).map(([name, value]) => say(`${name}=${value}`));
}
