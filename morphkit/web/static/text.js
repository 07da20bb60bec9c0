// Show a text: its words, the readings of the chosen one, the errors and the trees.
import { button, element, scroller } from "./dom.js";
import { say, sayFeatures } from "./labels.js";

export function textView(answer, { canCheck, linkTo }) {
  const readings = element("div", { id: "readings", "aria-live": "polite" });
  const buttons = answer.words.map((word, index) =>
    button({ class: standing(word), click: () => show(index) }, word.text),
  );
  // The words are one tab stop, and the arrow keys move among them.
  let selected = 0;
  function select(index) {
    selected = index;
    buttons.forEach((node, place) => Object.assign(node, { ariaPressed: place === index, tabIndex: place === index ? 0 : -1 }));
    readings.replaceChildren(readingsView(answer.words[index], linkTo));
  }
  // The readings stay at the foot of the window, so keep the word above them.
  function show(index) {
    select(index);
    const overlap = buttons[index].getBoundingClientRect().bottom - readings.getBoundingClientRect().top;
    if (overlap > 0) scrollBy(0, overlap + 16);
  }
  function move({ key }) {
    const next = selected + ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0);
    if (next !== selected && buttons[next]) {
      buttons[next].focus();
      show(next);
    }
  }
  if (buttons.length) select(0);
  const passage = element("div", { class: "passage", keydown: move }, interleave(answer, buttons));
  return [
    element("article", { class: "card" }, passage, readings),
    canCheck ? element("article", { class: "card" }, element("h3", {}, say("Errors")), faultsView(answer.words)) : null,
    answer.trees.length
      ? element("article", { class: "card tree" }, element("h3", {}, say("Trees")), answer.trees.map(treeView))
      : null,
  ].filter(Boolean);
}

function errorsOf(word) {
  return word.faults.filter((fault) => fault.kind !== "unknown");
}

function standing(word) {
  return errorsOf(word).length ? "wrong" : word.faults.length ? "unknown" : undefined;
}

// The server counts whole characters, where JavaScript counts UTF-16 units.
function interleave(answer, buttons) {
  const characters = [...answer.text];
  const gap = (start, end) => characters.slice(start, end).join("");
  const pieces = answer.words.flatMap((word, index) => [gap(answer.words[index - 1]?.end ?? 0, word.start), buttons[index]]);
  return [...pieces, gap(answer.words.at(-1)?.end ?? 0)];
}

function readingsView(word, linkTo) {
  const header = ["Lemma", "Grammar", "Morphemes", "Score"].map((title) => element("th", { scope: "col" }, say(title)));
  const rows = word.readings.map((reading) => {
    const grammar = [say(reading.pos), ...sayFeatures(reading.feats), ...reading.labels.map(say)].join(", ");
    const score = `${Math.round(reading.score * 100)}% · ${say(reading.source)}`;
    const cells = [element("a", { href: linkTo(reading) }, reading.lemma), grammar, reading.morphemes.join("·"), score];
    return element("tr", {}, cells.map((cell) => element("td", {}, cell)));
  });
  const table = element("table", {}, element("thead", {}, element("tr", {}, header)), element("tbody", {}, rows));
  return scroller(word.text, table);
}

function faultsView(words) {
  const items = words
    .filter((word) => errorsOf(word).length)
    .map((word) => {
      const suggestions = [...new Set(errorsOf(word).flatMap((fault) => fault.suggestions))].slice(0, 3);
      const kind = element("span", { class: "quiet" }, ` ${say(errorsOf(word)[0].kind)}`);
      return element("li", {}, element("s", {}, word.text), suggestions.length ? ` → ${suggestions.join(", ")}` : "", kind);
    });
  return items.length ? element("ul", { class: "faults" }, items) : element("p", { class: "quiet" }, say("None found."));
}

function treeView(tree) {
  const links = tree.tokens.map((token, index) => `${token}: ${tree.relations[index]} ${tree.tokens[tree.heads[index] - 1] ?? ""}`);
  const source = `data:image/svg+xml,${encodeURIComponent(tree.svg)}`;
  return scroller(tree.text, element("img", { src: source, alt: links.join("; ") }));
}
