// The page is written in English. Plugins bring translations, keyed by the English labels.
// Codes such as Case=Gen have English words too, in english.json.
let english = {};
let labels = {};
let messages = [];

export function useEnglish(words) {
  english = words;
}

export function useTranslation(code, translation) {
  labels = translation?.labels ?? {};
  messages = Object.entries(translation?.messages ?? {}).map(([source, target]) => [patternOf(source), target]);
  document.documentElement.lang = code;
  for (const node of document.querySelectorAll("[data-label]")) node.textContent = say(node.dataset.label);
  for (const node of document.querySelectorAll("[data-aria]")) node.ariaLabel = say(node.dataset.aria);
  for (const node of document.querySelectorAll("[data-placeholder]")) node.placeholder = say(node.dataset.placeholder);
}

function patternOf(message) {
  return new RegExp(`^${message.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\d\}/g, "(.*?)")}$`, "s");
}

function find(label) {
  const keys = [label, label.charAt(0).toUpperCase() + label.slice(1)];
  for (const words of [labels, english]) {
    const key = keys.find((one) => Object.hasOwn(words, one));
    if (key) return words[key];
  }
}

export function say(label) {
  return find(label) ?? label.replace("=", ": ");
}

// A grid's title or caption may join several labels, and a label may hold a comma itself.
export function sayParts(caption) {
  const parts = caption.split(/, |\|/);
  const length = parts.findLastIndex((_, last) => find(parts.slice(0, last + 1).join(", "))) + 1 || 1;
  const rest = parts.slice(length).join(", ");
  return say(parts.slice(0, length).join(", ")) + (rest ? `, ${sayParts(rest)}` : "");
}

export function sayFeatures(feats) {
  return Object.entries(feats).map(([name, value]) => say(`${name}=${value}`));
}

// What the server says. A message that has no translation is marked as English.
export function sayMessage(message) {
  const inWords = (text) => text.replace(/[A-Z][\w[\]]+=\w+\|?/g, (pair) => {
    const words = find(pair.replace("|", ""));
    return words ? words + (pair.endsWith("|") ? ", " : "") : pair;
  });
  for (const [pattern, target] of messages) {
    const match = message.match(pattern);
    if (match) return inWords(target.replace(/\{(\d)\}/g, (_, index) => match[Number(index) + 1]));
  }
  return messages.length ? `${say("In English:")} ${message}` : message;
}
