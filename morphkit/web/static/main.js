// The address after # is the whole state: the form writes it, and the page is drawn from it.
// So any view can be shared as a link, and the Back button works.
import { button, element } from "./dom.js";
import { say, useTranslation } from "./labels.js";
import { paradigmView } from "./paradigm.js";
import { textView } from "./text.js";

const byId = (id) => document.getElementById(id);
const form = byId("query");
let languages = [];
let latestRequest = 0;

function readState() {
  const state = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const preferred = navigator.languages.map((tag) => tag.split("-")[0]);
  const ui = [state.ui, ...preferred].find((code) => code === "en" || languageOf(code)?.page.translation) ?? "en";
  const fallback = languageOf(ui) ?? languages.reduce((a, b) => (b.abilities.length > a.abilities.length ? b : a));
  return { mode: "word", q: "", ...state, ui, lang: state.lang ?? fallback.code };
}

function languageOf(code) {
  return languages.find((language) => language.code === code);
}

function address(state) {
  return `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
}

function go(changes) {
  const next = address({ ...readState(), ...changes });
  if (next !== location.hash) history.pushState(null, "", next);
  draw();
}

const NO_HINTS = { pos: "", feats: "", like: "", choice: "" };

function typed() {
  const mode = form.elements.mode.value;
  const feats = [...form.querySelectorAll("[data-category]")].map((select) => select.value).filter(Boolean).join("|");
  const hints = { pos: byId("hint-pos")?.value, feats, like: byId("hint-like")?.value.trim() };
  return { mode, q: byId(mode).value, ...NO_HINTS, ...(mode === "word" ? hints : {}) };
}

function option(value, label, chosen) {
  return element("option", { value, selected: value === chosen ? "" : undefined }, label);
}

function drawForm(state, language) {
  const translated = languages.filter((one) => one.page.translation).map((one) => [one.code, one.page.translation.name]);
  byId("interface").replaceChildren(
    ...[...translated, ["en", "English"]].map(([code, name]) =>
      button({ id: `ui-${code}`, lang: code, "aria-pressed": code === state.ui, click: () => go({ ui: code }) }, name),
    ),
  );
  byId("language").replaceChildren(...languages.map((one) => option(one.code, say(one.name), state.lang)));
  const mode = state.mode === "text" ? "text" : "word";
  form.elements.mode.value = mode;
  for (const id of ["word", "text"]) byId(id).hidden = id !== mode;
  Object.assign(byId(mode), { value: state.q, lang: state.lang });
  const page = language?.page ?? { letters: "", words: [] };
  byId("letters").replaceChildren(...[...page.letters].map((letter) => button({ click: (event) => insert(byId(mode), letter, event) }, letter)));
  byId("hints").replaceChildren(...(mode === "word" && language ? hintFields(state, language) : []));
  const examples = state.q ? [] : mode === "word" ? page.words : [page.text].filter(Boolean);
  byId("examples").replaceChildren(
    ...(examples.length ? [element("span", { class: "quiet" }, say("Try:"))] : []),
    ...examples.map((q) => button({ click: () => go({ q, ...NO_HINTS }) }, q)),
  );
}

function hintFields(state, { page, parts_of_speech, features }) {
  const field = (label, control) => element("label", {}, say(label), control);
  const select = (attributes, values, chosen) =>
    element("select", { ...attributes, change: () => go(typed()) }, option("", say("any"), ""), values.map((value) => option(value, say(value), chosen)));
  const chosenFeats = (state.feats ?? "").split("|");
  return [
    field("Part of speech", select({ id: "hint-pos" }, page.hint_pos ?? parts_of_speech, state.pos)),
    ...page.hint_features.map((name) => {
      const values = features[name].map((value) => `${name}=${value}`);
      return field(name, select({ id: `hint-${name}`, "data-category": name }, values, values.find((value) => chosenFeats.includes(value))));
    }),
    field("Inflects like", element("input", { id: "hint-like", type: "text", autocapitalize: "off", value: state.like ?? "" })),
  ];
}

function insert(field, letter, event) {
  field.setRangeText(event.shiftKey ? letter.toUpperCase() : letter, field.selectionStart, field.selectionEnd, "end");
  field.focus();
}

async function ask(url, options) {
  const response = await fetch(url, options).catch(() => Promise.reject(new Error(say("The server does not answer."))));
  const answer = await response.json().catch(() => ({ detail: response.statusText }));
  if (!response.ok) throw new Error(answer.detail);
  return answer;
}

async function resultFor(state, language) {
  const api = `api/${encodeURIComponent(state.lang)}`;
  if (state.mode === "text") {
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ text: state.q }) };
    const linkTo = ({ lemma, pos }) => address({ ui: state.ui, lang: state.lang, q: lemma, pos });
    return textView(await ask(`${api}/text`, request), { canCheck: language.abilities.includes("check"), linkTo });
  }
  const { q: lemma, pos = "", feats = "", like = "", choice = "0" } = state;
  const query = new URLSearchParams({ lemma, pos, feats, like, choice });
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
  const outcome = state.q.trim() ? await resultFor(state, language).catch((error) => error) : [];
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
byId("language").addEventListener("change", (event) => go({ ...typed(), ...NO_HINTS, lang: event.target.value }));
for (const radio of form.elements.mode) radio.addEventListener("change", () => go({ ...typed(), ...NO_HINTS }));

try {
  languages = await ask("api/languages");
  addEventListener("popstate", draw);
  await draw();
} catch (error) {
  report(error.message, true);
}
