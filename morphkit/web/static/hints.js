// The controls under the entry field. Each is named for its key in the page's state.
import { element } from "./dom.js";
import { say } from "./labels.js";

export const NO_HINTS = { pos: "", feats: "", like: "", kind: "", unit: "", layout: "", choice: "" };

export function option(value, label, chosen) {
  return element("option", { value, selected: value === chosen ? "" : undefined }, label);
}

export function typedHints(container) {
  const hints = { ...NO_HINTS };
  for (const { name, value } of container.querySelectorAll("[name]")) {
    hints[name] = [hints[name], value.trim()].filter(Boolean).join("|");
  }
  return hints;
}

export function clearHints(container) {
  for (const control of container.querySelectorAll("[name]")) control.value = "";
}

export function isNumber(text) {
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

export function hintFields(state, { page, parts_of_speech, features, kinds, abilities }, text, change) {
  const field = (label, control) => element("label", {}, say(label), control);
  const input = (label, name, placeholder) =>
    field(label, element("input", { id: `hint-${name}`, name, type: "text", autocapitalize: "off", placeholder, value: state[name] ?? "" }));
  function select(label, name, values, none = "any") {
    const chosen = values.find((value) => state[name]?.split("|").includes(value));
    const options = [option("", say(none), ""), values.map((value) => option(value, say(value), chosen))].flat();
    return field(label, element("select", { id: `hint-${label}`, name, change }, options));
  }
  const feature = (name, allowed = features[name]) =>
    select(name, "feats", features[name].filter((value) => allowed.includes(value)).map((value) => `${name}=${value}`));
  if (state.mode === "word") {
    const pos = select("Part of speech", "pos", page.hint_pos ?? parts_of_speech);
    return [pos, ...page.hint_features.map((name) => feature(name)), input("Inflects like", "like")];
  }
  if (state.mode !== "cases") return [];
  const gender = page.hint_features.includes("Gender") ? [feature("Gender")] : [];
  if (abilities.includes("spell") && isNumber(text)) {
    const type = features.NumType ? [feature("NumType", ["Card", "Ord"])] : [];
    return [input("Unit or currency", "unit", page.currency), ...type, ...gender, select("Layout", "layout", ["figures and words"], "words")];
  }
  return [...(kinds.length ? [select("Kind", "kind", kinds)] : []), ...(features.Number ? [feature("Number")] : []), ...gender];
}
