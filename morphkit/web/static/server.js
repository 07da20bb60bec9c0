// Ask the server. A refusal becomes an Error with a message in the language of the page.
import { say, sayMessage } from "./labels.js";

export async function send(url, options) {
  const response = await fetch(url, options).catch(() => Promise.reject(new Error(say("The server does not answer."))));
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ detail: response.statusText }));
  throw new Error(sayMessage(answer.detail));
}

export async function ask(url, options) {
  return (await send(url, options)).json();
}
