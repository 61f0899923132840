// Draws the rows, and moves the one editor among them.

import { byId, element } from "./dom.js";
import { locate } from "./words.js";

// Tags and placeholders keep their own direction in a text that runs from right to left.
const CODE = /(<[^<>]*>|%[\d$.]*[a-zA-Z@]+|\{[^{}]*\})/;
const STATES = { draft: "draft", changed: "new draft", edited: "edited", confirmed: "✓ confirmed" };

const editor = byId("editor");
const rowOf = new WeakMap();
const inView = new Set();
const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries)
    inView[isIntersecting ? "add" : "delete"](rowOf.get(target));
});

// The rows in the order in which they are shown, and the one that has the editor.
export const view = { rows: [], current: null, inView };

export const directionOf = (work, side) => (work.rightToLeft[side] ? "rtl" : "ltr");
export const rowAt = (node) => rowOf.get(node.closest(".row"));

export function showRows(rows) {
  const shown = new Set(rows);
  for (const gone of view.rows.filter((row) => !shown.has(row))) {
    if (gone === view.current) turnTo(null);
    observer.unobserve(gone.element);
    inView.delete(gone);
    gone.element.remove();
    gone.element = null;
  }
  view.rows = rows;
  let next = byId("rows").firstChild;
  for (const row of rows) {
    row.element ??= newRow(row);
    row.element.firstChild.textContent = row.place + 1;
    if (row.element === next) next = next.nextSibling;
    else byId("rows").insertBefore(row.element, next);
  }
}

function newRow(row) {
  const { source, context, number, key } = row.given;
  const notes = [key, context, number == null ? "" : `for the number ${number}`].filter(Boolean);
  row.element = element(
    "div",
    { class: "row" },
    element("span", { class: "number" }),
    element("p", { class: "source", dir: directionOf(row.work, 0) }, ...withCodes(source)),
    element("div", { class: "target", dir: directionOf(row.work, 1) }, element("p", { class: "text" })),
    element("span", { class: "state" }),
  );
  if (notes.length) row.element.children[1].append(element("small", { dir: "auto" }, notes.join(" · ")));
  rowOf.set(row.element, row);
  observer.observe(row.element);
  redraw(row);
  return row.element;
}

function withCodes(text) {
  return text.split(CODE).map((part, place) => (place % 2 ? element("span", { class: "code" }, part) : part));
}

export function redraw(row) {
  if (!row.element) return;
  const { text, draft } = row;
  const parts = [];
  let end = 0;
  for (const span of locate(draft, text).filter((each) => each.doubtful && row.state !== "confirmed")) {
    parts.push(...withCodes(text.slice(end, span.start)), element("span", { class: "doubtful" }, span.text));
    end = span.end;
  }
  row.element.querySelector(".text").replaceChildren(...parts, ...withCodes(text.slice(end)));
  const state = row.state === "draft" && row.hasChanged ? "changed" : row.state;
  const label = row.isSaving ? "saving…" : draft || row.edit ? STATES[state] : "waiting";
  row.element.dataset.state = state;
  row.element.querySelector(".state").replaceChildren(label, ...(draft && !row.edit ? [meterOf(draft)] : []));
  const notice = row.element.querySelector(".notice");
  if (notice !== row.notice) {
    notice?.remove();
    if (row.notice) row.element.append(row.notice);
  }
  if (row === view.current && editor.value !== text) editor.value = text;
}

function meterOf({ confidence }) {
  const title = `confidence ${confidence.toFixed(2)}`;
  return element("meter", { value: confidence, low: 0.4, high: 0.6, optimum: 1, title, "aria-label": title });
}

// Gives a row the editor, or with null takes it from all.
export function turnTo(row) {
  const before = view.current;
  if (before === row) return;
  view.current = row;
  before?.element.classList.remove("current");
  if (before) redraw(Object.assign(before, { hasChanged: false }));
  (row?.element.querySelector(".target") ?? document.querySelector("main")).append(editor);
  editor.hidden = byId("confirm").disabled = !row;
  if (!row) return;
  row.element.classList.add("current");
  editor.setAttribute("aria-label", `Row ${row.place + 1}: ${row.given.source}`);
  editor.value = row.text;
}

// The place in a row's text that a click is at, or its end.
export function offsetAt(row, { clientX, clientY }) {
  const text = row.element.querySelector(".text");
  const caret = document.caretPositionFromPoint?.(clientX, clientY);
  if (!text.contains(caret?.offsetNode)) return row.text.length;
  const range = new Range();
  range.setStart(text, 0);
  range.setEnd(caret.offsetNode, caret.offset);
  return range.toString().length;
}
