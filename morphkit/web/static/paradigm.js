// Show the candidates for a word, and the grids of the chosen one.
import { button, element, scroller } from "./dom.js";
import { say, sayFeatures, sayParts } from "./labels.js";

const OPEN_GRIDS = 6;

export function paradigmView(answer, { choice, choose, csvUrl }) {
  const chosen = answer.candidates[choice];
  const heading = element("div", {}, element("h2", {}, chosen.lemma), element("span", { class: "quiet" }, facts(chosen)));
  const download = element("a", { class: "button", href: csvUrl, download: "" }, say("Download CSV"));
  const candidates = answer.candidates.map((candidate, index) =>
    button(
      { id: `candidate-${index}`, "aria-pressed": index === choice, click: () => choose(index) },
      grammar(candidate).join(", "),
      element("span", { class: "quiet" }, `${Math.round(candidate.score * 100)}% · ${origin(candidate)}`),
    ),
  );
  return element(
    "article",
    { class: "card" },
    element("div", { class: "line" }, heading, download),
    candidates.length > 1
      ? element("div", { class: "line candidates", role: "group", "aria-label": say("Candidates") }, candidates)
      : null,
    answer.grids.map((grid, index) => gridView(grid, index < OPEN_GRIDS)),
  );
}

function grammar(candidate) {
  return [say(candidate.pos), ...sayFeatures(candidate.feats)];
}

function origin(candidate) {
  return candidate.like ? `${say("follows")} ${candidate.like}` : say(candidate.source);
}

function facts(candidate) {
  const source = candidate.like ? `${say(candidate.source)}, ${origin(candidate)}` : origin(candidate);
  // A class is named by a number, or by an English identifier of the tables.
  const showsClass = document.documentElement.lang === "en" || !/[a-z]/.test(candidate.inflection_class);
  return [grammar(candidate).join(", "), source, showsClass && `${say("class")} ${candidate.inflection_class}`].filter(Boolean).join(" · ");
}

function gridView(grid, isOpen) {
  const title = sayParts(grid.title);
  const header = grid.columns.map((column) => element("th", { scope: "col" }, sayParts(column)));
  const rows = grid.rows.map((row, index) =>
    element("tr", {}, element("th", { scope: "row" }, sayParts(row)), grid.cells[index].map(cellView)),
  );
  const head = grid.columns.some(Boolean) ? element("thead", {}, element("tr", {}, element("td"), header)) : null;
  const table = scroller(title || say("Word forms"), element("table", {}, head, element("tbody", {}, rows)));
  return title ? element("details", { open: isOpen ? "" : undefined }, element("summary", {}, title), table) : table;
}

function cellView(forms) {
  return element("td", {}, forms.length ? forms.map((form) => formView(form, forms)) : "–");
}

// A variant is marked with what sets it apart from the others in its cell.
function formView(form, variants) {
  const own = Object.entries(form.feats).filter(([name, value]) => variants.some(({ feats }) => (feats[name] ?? value) !== value));
  const marks = [...sayFeatures(Object.fromEntries(own)), ...form.labels.map(say)];
  const stem = form.word.slice(0, form.word.length - form.ending.length);
  const ending = form.ending ? element("b", { class: "ending" }, form.ending) : null;
  const labels = marks.length ? element("span", { class: "labels" }, ` ${marks.join(", ")}`) : null;
  return element("span", { class: "form", title: sayFeatures(form.feats).join(", ") }, stem, ending, labels);
}
