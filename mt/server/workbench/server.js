// Requests to the server.

import { byId } from "./dom.js";

export class NoAnswer extends Error {}

// `direction` names the model. Fields with a file go as a form, and others as JSON.
export async function ask(path, direction, fields = {}) {
  const all = { ...fields, ...direction, api_key: byId("key").value };
  let options = {};
  if (fields.file) {
    options = { method: "POST", body: new FormData() };
    for (const [name, value] of Object.entries(all)) options.body.append(name, value);
  } else if (direction) {
    options = { method: "POST", body: JSON.stringify(all), headers: { "Content-Type": "application/json" } };
  }
  let response, answer;
  try {
    response = await fetch(path, options);
    const isFile = response.headers.get("Content-Type") === "application/octet-stream";
    answer = await (isFile ? response.blob() : response.json());
  } catch {
    throw new NoAnswer("The server does not answer. Your work is kept in this browser.");
  }
  if (response.status === 403 && /api.key/i.test(answer.error))
    throw new NoAnswer("Enter this server's key above.");
  if (!response.ok) throw new Error(answer.error[0].toUpperCase() + answer.error.slice(1));
  return answer;
}
