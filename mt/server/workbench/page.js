// The workbench: what its buttons and keys do.

import { byId, element, failureNotice, queriesNotice, reporting, say } from "./dom.js";
import { draftRows } from "./drafts.js";
import { List } from "./lists.js";
import { showReasons } from "./reasons.js";
import { directionOf, offsetAt, redraw, rowAt, showRows, turnTo, view } from "./rows.js";
import { ask } from "./server.js";
import { Work } from "./work.js";

const MOST_TO_COPY = 1_000_000; // bytes of a document

const editor = byId("editor");
const page = { work: null, learns: false, taught };
const lists = { terms: new List("terms", page), corrections: new List("corrections", page) };
const actions = { useDraft };
const on = (id, event, action) => byId(id).addEventListener(event, reporting(action));

// Showing the work

let models, opening;

async function openWork() {
  const model = (opening = models[byId("direction").selectedIndex]);
  byId("source").readOnly = true;
  showRows([]);
  const work = await Work.of(model);
  if (model !== opening) return;
  page.work = work;
  localStorage.setItem("direction", model.name);
  Object.assign(byId("source"), { readOnly: false, dir: directionOf(work, 0) });
  byId("new-term").reset();
  byId("new-term").querySelector(".notice")?.remove();
  showInput();
  await refreshLists();
}

function showInput() {
  const { name, text } = page.work.input;
  byId("source").value = text ?? "";
  byId("input").hidden = Boolean(name);
  Object.assign(byId("document"), { hidden: !name, textContent: name ?? "" });
  arrange();
}

// Rows are put in order on request, and do not jump about while they are worked on.
function arrange() {
  const rows = [...page.work.rows];
  const rank = (row) => (row.state === "confirmed" ? 3 : (row.draft?.confidence ?? 2));
  if (byId("order").value === "confidence") rows.sort((first, second) => rank(first) - rank(second));
  showRows(rows);
  refresh();
}

let isSorted = true;

function refresh() {
  showProgress();
  showReasons(actions);
  draftRows(() => {
    showProgress();
    showReasons(actions);
    // The order by confidence has to wait for the first drafts.
    const wasSorted = isSorted;
    isSorted = view.rows.every((row) => row.draftedAt >= 0 || row.edit);
    if (isSorted && !wasSorted && byId("order").value === "confidence" && !view.current) arrange();
  });
}

function showProgress() {
  const count = (test) => view.rows.filter(test).length;
  const waiting = count((row) => !row.edit && row.draftedAt < row.work.lessons);
  const confirmed = `${count((row) => row.state === "confirmed")} of ${view.rows.length} confirmed`;
  byId("progress").textContent = view.rows.length
    ? confirmed + (waiting ? `, translating ${waiting}` : "")
    : "";
}

const refreshLists = () => Promise.all(Object.values(lists).map((list) => list.refresh()));

function showPanel(name) {
  for (const tab of document.querySelectorAll("[data-panel]")) {
    tab.setAttribute("aria-pressed", tab.dataset.panel === name);
    byId(tab.dataset.panel).hidden = tab.dataset.panel !== name;
  }
  return refreshLists();
}

// Editing

function goTo(row, cursor = row?.text.length) {
  if (!row) return;
  turnTo(row);
  editor.focus({ preventScroll: true });
  editor.setSelectionRange(cursor, cursor);
  row.element.scrollIntoView({ block: "nearest" });
  refresh();
}

function edit() {
  const row = view.current;
  row.write(editor.value.replace(/[\n\t]/g, " "));
  redraw(Object.assign(row, { notice: null }));
  refresh();
}

function useDraft() {
  editor.focus();
  editor.select();
  document.execCommand("insertText", false, view.current.draft.text);
}

function onKey(event) {
  if (event.isComposing || event.keyCode === 229) return; // an input method is choosing a word
  const step = (event.ctrlKey || event.altKey) && { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step) goTo(view.rows[view.rows.indexOf(view.current) + step]);
  else if (event.key !== "Enter") return;
  else if (!event.repeat) confirmRow(view.current);
  event.preventDefault();
}

// Teaching

let saving = Promise.resolve();

// The editor moves on at once. A row is shown as confirmed only when the server has saved it.
function confirmRow(row, insists = false) {
  const { text, work } = row;
  if (!text.trim()) return say("This row has no translation yet.", true);
  row.write(text);
  redraw(Object.assign(row, { isSaving: true, notice: null }));
  const later = view.rows.slice(view.rows.indexOf(row) + 1);
  if (row === view.current) goTo(later.find((each) => each.state !== "confirmed") ?? row);
  const next = view.current;
  const nextText = next?.edit?.text;
  // One after another, so that of two translations of a sentence the later counts.
  saving = saving.then(async () => {
    try {
      const path = page.learns ? "workbench/confirm" : "workbench/check";
      const { queries } = await ask(path, work.direction, { row: row.asked, text, insists });
      if (queries.length && row.text === text) {
        row.notice = queriesNotice(queries, () => confirmRow(row, true));
        say(`Row ${row.place + 1} is not saved. ${queries[0]}`, true);
        // Whoever has begun on the next row is not interrupted.
        if (row.element && view.current === next && next?.edit?.text === nextText) goTo(row);
      } else if (!queries.length) {
        if (row.text === text) row.write(text, "confirmed");
        say(`Row ${row.place + 1} is ${page.learns ? "saved" : "confirmed"}.`);
        if (page.learns) reporting(() => taught(work))();
      }
    } catch (error) {
      row.notice = failureNotice(`Not saved. ${error.message}`);
      say(`Row ${row.place + 1} is not saved. ${error.message}`, true);
    }
    redraw(Object.assign(row, { isSaving: false }));
    showProgress();
  });
}

// The model has changed. If a list has changed the correction of a `source`, its rows are no longer confirmed.
function taught(work, source) {
  for (const row of work.rows) {
    if (row.state !== "confirmed" || !source || !isSource(row, source)) continue;
    row.write(row.text);
    redraw(row);
  }
  work.lessons++;
  refresh();
  return refreshLists();
}

function isSource(row, source) {
  const plain = (text) =>
    text
      .normalize()
      .replace(/ \{n=\d+\}/g, "")
      .replace(/ +/g, " ");
  return plain(row.given.source) === plain(source);
}

async function startTerm(source) {
  await showPanel("terms");
  const [term, translation] = byId("new-term").elements;
  term.value = source;
  translation.focus();
}

// Documents in and out

async function openFile() {
  const [{ work }, [file]] = [page, byId("file").files];
  if (!file) return;
  const [name, bytes] = [file.name, await file.arrayBuffer()];
  byId("file").value = "";
  say(`Opening ${name}…`);
  const { rows } = await ask("workbench/open", work.direction, { file: new File([bytes], name) });
  if (!rows.length) throw new Error(`${name} has nothing left to translate.`);
  work.setInput({ name, bytes, rows });
  if (work !== page.work) return;
  say("");
  showRows([]);
  showInput();
  goTo(view.rows[0]);
}

async function result(what) {
  const { work } = page;
  const empty = work.rows.filter((row) => !row.text.trim());
  if (!work.rows.length) throw new Error(`Nothing is ${what}, as there is no text yet.`);
  if (empty.length) {
    const rows =
      empty.length > 1
        ? `${empty.length} rows, from row ${empty[0].place + 1} on, have`
        : `row ${empty[0].place + 1} has`;
    throw new Error(`Nothing is ${what}, as ${rows} no translation yet.`);
  }
  if (!work.file) return new Blob([work.translatedText], { type: "text/plain" });
  const texts = work.rows.map(({ text, state, draft }) => ({
    text,
    state,
    confidence: draft?.confidence ?? 0,
    flags: draft?.flags ?? [],
  }));
  return ask("workbench/fill", work.direction, { file: work.file, texts: JSON.stringify(texts) });
}

async function copy() {
  const file = await result("copied");
  const text = file.size > MOST_TO_COPY && page.work.file ? "\0" : await file.text();
  if (text.includes("\0")) throw new Error("This document cannot be copied as text. Download it instead.");
  await navigator.clipboard.writeText(text);
  say("Copied.");
}

async function download() {
  const { input, direction } = page.work;
  const name = (input.name ?? "text.txt")
    .replace(/\.gz$/, "")
    .replace(/\.pot$/, ".po")
    .replace(/(\.[^.]*)?$/, `.${direction.target}$1`);
  const link = element("a", { href: URL.createObjectURL(await result("downloaded")), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  say(`Downloaded as ${name}.`);
}

function clear() {
  const edits = [...page.work.edits.values()].filter((each) => each.state === "edited").length;
  if (
    edits &&
    !window.confirm(`This browser will forget the text, and ${edits} edited rows that are not confirmed.`)
  )
    return;
  page.work.clear();
  say("");
  showInput();
  byId("source").focus();
}

async function start() {
  let settings;
  [models, settings] = await Promise.all([ask("workbench/models"), ask("frontend/settings")]);
  for (const { name } of models)
    byId("direction").add(new Option(name, name, false, name === localStorage.getItem("direction")));
  page.learns = settings.suggestions;
  if (page.learns) actions.startTerm = startTerm;
  byId("new-term").hidden = !page.learns;
  byId("read-only").hidden = page.learns;
  byId("copy").hidden = !navigator.clipboard;
  byId("file").accept = settings.supportedFilesFormat.join();
  Object.assign(byId("key"), { hidden: !settings.keyRequired, value: sessionStorage.getItem("key") ?? "" });
  lists.terms.saveOnSubmit(byId("new-term"), [...byId("new-term").querySelectorAll("input")]);

  on("key", "input", () => sessionStorage.setItem("key", byId("key").value));
  on("direction", "change", () => (say(""), openWork()));
  on("order", "change", () => (arrange(), goTo(view.rows[0])));
  on("source", "input", () => (page.work.setInput({ text: byId("source").value }), arrange()));
  on(
    "source",
    "keydown",
    (event) => event.key === "Tab" && !event.shiftKey && !view.current && turnTo(view.rows[0] ?? null),
  );
  on("rows", "click", (event) => {
    const row = rowAt(event.target);
    const isSelecting = !getSelection().isCollapsed && event.target.closest(".source");
    if (row && !isSelecting && !event.target.closest("#editor, button")) goTo(row, offsetAt(row, event));
  });
  on("editor", "input", edit);
  on("editor", "keydown", onKey);
  for (const event of ["keyup", "click", "focus"]) on("editor", event, refresh);
  on("confirm", "click", () => confirmRow(view.current));
  on("open", "click", () => byId("file").click());
  on("file", "change", openFile);
  on("copy", "click", copy);
  on("download", "click", download);
  on("clear", "click", clear);
  on("close", "click", () => byId("derivation").close());
  for (const tab of document.querySelectorAll("[data-panel]"))
    tab.addEventListener(
      "click",
      reporting(() => showPanel(tab.dataset.panel)),
    );
  await openWork();
  if (page.work.file) goTo(view.rows.find((row) => row.state !== "confirmed"));
  else byId("source").focus();
}

reporting(start)();
