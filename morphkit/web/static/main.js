// The address after # is the whole state: the form writes it, and the page is drawn from it.
// So any view can be shared as a link, and the Back button works.
import { casesView } from "./cases.js";
import { button, element } from "./dom.js";
import { NO_HINTS, clearHints, hintFields, isNumber, option, typedHints } from "./hints.js";
import { say, useEnglish, useTranslation } from "./labels.js";
import { paradigmView } from "./paradigm.js";
import { ask } from "./server.js";
import { termsView } from "./terms.js";
import { textView } from "./text.js";

// Each mode has an entry field of the same name, and needs this ability.
const MODES = { word: "paradigm", cases: "inflect", list: "paradigm", text: "analyze" };
const byId = (id) => document.getElementById(id);
const form = byId("query");
let languages = [];
let latestRequest = 0;
// The entry that the hints on the page were given for.
let hinted = "";

function readState() {
  const state = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const preferred = navigator.languages.map((tag) => tag.split("-")[0]);
  const ui = [state.ui, ...preferred].find((code) => code === "en" || languageOf(code)?.page.translation) ?? "en";
  const fallback = languageOf(ui) ?? languages.reduce((a, b) => (b.abilities.length > a.abilities.length ? b : a));
  const lang = state.lang ?? fallback.code;
  const mode = [state.mode, ...Object.keys(MODES)].find((one) => offers(languageOf(lang), one)) ?? "word";
  return { q: "", ...state, mode, ui, lang };
}

function languageOf(code) {
  return languages.find((language) => language.code === code);
}

function offers(language, mode) {
  return Boolean(language?.abilities.includes(MODES[mode]) && (mode !== "cases" || language.features.Case));
}

function address(state) {
  return `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
}

function go(changes) {
  const next = address({ ...readState(), ...changes });
  if (next !== location.hash) history.pushState(null, "", next);
  draw();
}

function typed() {
  const mode = form.elements.mode.value;
  return { mode, q: mode === "list" ? "" : byId(mode).value, ...typedHints(byId("hints")) };
}

function changeInterface(ui) {
  const state = readState();
  go({ ...typed(), choice: typed().q === state.q ? state.choice : "", ui });
}

function drawForm(state, language) {
  const { mode } = state;
  const translated = languages.filter((one) => one.page.translation).map((one) => [one.code, one.page.translation.name]);
  byId("interface").replaceChildren(
    ...[...translated, ["en", "English"]].map(([code, name]) =>
      button({ id: `ui-${code}`, lang: code, "aria-pressed": code === state.ui, click: () => changeInterface(code) }, name),
    ),
  );
  byId("language").replaceChildren(...languages.map((one) => option(one.code, say(one.name), state.lang)));
  form.elements.mode.value = mode;
  for (const radio of form.elements.mode) radio.parentElement.hidden = !offers(language, radio.value);
  for (const id of Object.keys(MODES)) byId(id).hidden = id !== mode;
  byId("submit").hidden = mode === "list";
  if (mode !== "list") Object.assign(byId(mode), { value: state.q, lang: state.lang });
  const page = language?.page ?? { letters: "", words: [], phrases: [] };
  const letters = mode === "list" ? [] : [...page.letters];
  byId("letters").replaceChildren(...letters.map((letter) => button({ click: (event) => insert(byId(mode), letter, event) }, letter)));
  drawHints(state, state.q);
  hinted = state.q;
  const examples = state.q ? [] : ({ word: page.words, cases: page.phrases, text: [page.text].filter(Boolean) }[mode] ?? []);
  byId("examples").replaceChildren(
    ...(examples.length ? [element("span", { class: "quiet" }, say("Try:"))] : []),
    ...examples.map((q) => button({ click: () => go({ q, ...NO_HINTS }) }, q)),
  );
}

function drawHints(state, text) {
  const language = languageOf(state.lang);
  byId("hints").replaceChildren(...(language ? hintFields(state, language, text, () => go(typed())) : []));
  byId("hints").dataset.forNumber = isNumber(text);
}

// Hints are about one word, so typing another clears them. A unit and a layout stay, from one number to the next.
function noteTyping({ target: { value } }) {
  if (byId("hints").dataset.forNumber !== String(isNumber(value))) drawHints({ ...readState(), ...NO_HINTS }, value);
  else if (hinted && value !== hinted && !isNumber(value)) clearHints(byId("hints"));
  hinted = "";
}

function insert(field, letter, event) {
  field.setRangeText(event.shiftKey ? letter.toUpperCase() : letter, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input"));
  field.focus();
}

async function resultFor(state, language) {
  const api = `api/${encodeURIComponent(state.lang)}`;
  const { q, pos = "", feats = "", like = "", kind = "", unit = "", layout = "", choice = "0" } = state;
  if (state.mode === "list") return byId("file").files.length ? [await termsView(api, byId("file").files[0])] : [];
  if (!q.trim()) return [];
  if (state.mode === "text") {
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ text: q }) };
    const linkTo = ({ lemma, pos }) => address({ ui: state.ui, lang: state.lang, q: lemma, pos });
    return textView(await ask(`${api}/text`, request), { canCheck: language.abilities.includes("check"), linkTo });
  }
  if (state.mode === "cases") {
    const figures = Boolean(layout);
    const query = new URLSearchParams({ text: q, feats, kind, unit, figures, minor_figures: figures && /^[A-Z]{3}$/.test(unit) });
    return [casesView(await ask(`${api}/cases?${query}`))];
  }
  const query = new URLSearchParams({ lemma: q, pos, feats, like, choice });
  const answer = await ask(`${api}/paradigm?${query}`);
  if (!answer.candidates.length) throw new Error(say("No paradigm fits this word and these hints."));
  return [paradigmView(answer, { choice: Number(choice), choose: (index) => go({ choice: index }), csvUrl: `${api}/paradigm.csv?${query}` })];
}

function report(message, isError = false) {
  Object.assign(byId("status"), { textContent: message, className: isError ? "error" : "" });
}

async function draw() {
  const state = readState();
  const language = languageOf(state.lang);
  const request = ++latestRequest;
  // Drawing replaces the control that has the focus.
  const focused = document.activeElement?.id;
  const refocus = () => focused && document.activeElement === document.body && byId(focused)?.focus();
  useTranslation(state.ui, languageOf(state.ui)?.page.translation);
  document.title = state.q && state.mode !== "text" ? `${state.q} · morphkit` : "morphkit";
  drawForm(state, language);
  refocus();
  byId("result").ariaBusy = true;
  if (state.mode === "list" && byId("file").files.length) report(say("Working…"));
  const outcome = await resultFor(state, language).catch((error) => error);
  if (request !== latestRequest) return;
  const failed = outcome instanceof Error;
  report(failed ? outcome.message : "", failed);
  byId("result").replaceChildren(...(failed ? [] : outcome));
  byId("result").ariaBusy = false;
  refocus();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  go(typed());
});
byId("text").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});
for (const id of ["word", "cases"]) byId(id).addEventListener("input", noteTyping);
byId("file").addEventListener("change", draw);
byId("language").addEventListener("change", (event) => go({ ...typed(), ...NO_HINTS, lang: event.target.value }));
for (const radio of form.elements.mode) radio.addEventListener("change", () => go({ ...typed(), ...NO_HINTS }));

try {
  const [installed, english] = await Promise.all([ask("api/languages"), ask("static/english.json")]);
  languages = installed;
  useEnglish(english);
  addEventListener("popstate", draw);
  await draw();
} catch (error) {
  report(error.message, true);
}
