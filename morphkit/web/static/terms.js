// Send a list of terms, and offer the spreadsheet that comes back.
import { element } from "./dom.js";
import { say, sayMessage } from "./labels.js";
import { send } from "./server.js";

// Kept, so that a change of the interface language does not send the file again.
let last = {};

export async function termsView(api, file) {
  if (last.file !== file || last.api !== api) {
    const response = await send(`${api}/terms?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
    URL.revokeObjectURL(last.url);
    last = { api, file, url: URL.createObjectURL(await response.blob()), report: JSON.parse(response.headers.get("Morphkit-Report")) };
  }
  const { done, review, failed, notes } = last.report;
  const counts = Object.entries({ "Terms done": done, "To review": review, Failed: failed });
  const download = `${file.name.replace(/\.[^.]*$/, "")}-forms.xlsx`;
  return element(
    "article",
    { class: "card" },
    element("div", { class: "line" }, element("h2", {}, file.name), element("a", { class: "button primary", href: last.url, download }, say("Download XLSX"))),
    element("dl", { class: "line parts" }, counts.map(([label, count]) => element("div", {}, element("dt", {}, say(label)), element("dd", {}, String(count))))),
    review || failed ? element("p", { class: "quiet" }, say("These rows are shaded, and the last column says why.")) : null,
    notes.map((note) => element("p", { class: "quiet" }, sayMessage(note))),
  );
}
