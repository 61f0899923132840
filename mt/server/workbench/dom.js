// Small helpers for the page. Users' text goes into it only as text nodes.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const bdi = (text) => element("bdi", {}, text);

export function say(message, isError = false) {
  byId("status").textContent = message;
  byId("status").classList.toggle("error", isError);
}

// Wraps a listener so that what goes wrong in it is shown.
export function reporting(action) {
  return async (event) => {
    try {
      await action(event);
    } catch (error) {
      say(error.message, true);
    }
  };
}

export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", reporting(action));
  return made;
}

export const failureNotice = (text) => element("p", { class: "notice", role: "alert" }, text);

// The server's doubts about something that is to be saved, and the way to overrule them.
export function queriesNotice(queries, insist) {
  return element("p", { class: "notice", role: "alert" }, queries.join(" "), button("Save anyway", insist));
}
