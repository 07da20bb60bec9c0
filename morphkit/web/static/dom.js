// Build elements. Strings become text nodes, so nothing that a user typed is ever read as markup.
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child !== null && child !== ""));
  return node;
}

export function button(attributes, ...children) {
  return element("button", { type: "button", ...attributes }, ...children);
}

// A wide table scrolls by itself, and must take the focus to do so from the keyboard.
export function scroller(label, child) {
  return element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, child);
}
