// Show a phrase, name or number in each case.
import { element, scroller } from "./dom.js";
import { say } from "./labels.js";

export function casesView({ rows, person }) {
  const lines = rows.map(({ case: name, form, rival }) => {
    const other = rival ? element("span", { class: "rival" }, `${say("or perhaps")} ${rival}`) : null;
    return element("tr", {}, element("th", { scope: "row" }, say(name)), element("td", { class: "phrase" }, form ?? "–", other));
  });
  const doubt = rows.some((row) => row.rival) ? element("p", { class: "quiet" }, say("Two readings are close. A hint above may settle it.")) : null;
  const table = scroller(say("All cases"), element("table", {}, element("tbody", {}, lines)));
  return element("article", { class: "card" }, table, doubt, person ? personView(person) : null);
}

function personView({ surname, given, patronymic, gender, short }) {
  const parts = { surname, given, patronymic, Gender: gender && say(`Gender=${gender}`), "Short name": short };
  const filled = Object.entries(parts).filter(([, value]) => value);
  return element("dl", { class: "line parts" }, filled.map(([label, value]) => element("div", {}, element("dt", {}, say(label)), element("dd", {}, value))));
}
