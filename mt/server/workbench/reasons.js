// The panel that says where the word at the cursor comes from, and what is doubtful in its row.

import { bdi, button, byId, element } from "./dom.js";
import { directionOf, view } from "./rows.js";
import { ask } from "./server.js";
import { inPlaceOf, locate } from "./words.js";

const FLAGS = {
  unknown: "is unknown",
  guessed: "is a guess",
  untranslated: "is not translated",
  negation: "may be negated wrongly",
  uninflected: "has its term in the glossary's form",
};
// In a translator's words. Any other kind of step is a phrase that the model has learned.
const KINDS = {
  "exact match": "The whole sentence is remembered",
  term: "From a term",
  copy: "Copied",
  inflection: "With another ending",
};

const editor = byId("editor");
let explained = {}; // the draft that was last asked about, and the promise of its explanation
let shown = "";

function explanationOf(row) {
  if (explained.draft !== row.draft) {
    const answer = ask("workbench/explain", row.work.direction, { row: row.asked });
    explained = { draft: row.draft, answer };
    answer.catch(() => (explained = {}));
  }
  return explained.answer;
}

// `actions` are what the panel's buttons do: useDraft and startTerm.
export async function showReasons(actions) {
  const row = view.current;
  const span = row && spanAtCursor(row);
  // Drawing the same again would take the focus from a button.
  const facts = JSON.stringify([row?.work.pair, row?.name, row?.draftedAt, row?.text, span?.start]);
  if (facts === shown) return;
  shown = facts;
  byId("about-row").replaceChildren(...(row ? aboutRow(row, actions) : []));
  byId("word").replaceChildren();
  // A server that does not answer is reported where it matters, and not at each key.
  const answer = span && (await explanationOf(row).catch(() => (shown = null)));
  if (facts !== shown || answer?.text !== row?.draft?.text || !answer) return;
  byId("word").replaceChildren(...aboutWord(row, span, answer.words[span.word], actions));
}

// Between a word and a mark, the cursor is in the word.
function spanAtCursor(row) {
  const cursor = editor.selectionStart;
  const spans = locate(row.draft, row.text).filter(
    (s) => s.word !== null && s.start <= cursor && cursor <= s.end,
  );
  return spans.findLast((span) => /[\p{L}\p{N}]/u.test(span.text)) ?? spans[0];
}

function* aboutWord(row, span, { source, choices, rule, examples }, actions) {
  yield element("h2", {}, bdi(span.text), ...(source ? [", from ", bdi(source)] : []));
  const origin = rule
    ? [`. ${KINDS[rule.kind] ?? "Learned as"}: `, bdi(rule.source), " → ", bdi(rule.target)]
    : [];
  yield element("p", { class: "facts" }, `Confidence ${span.confidence.toFixed(2)}`, ...origin);
  const others = choices.filter((choice) => choice.toLowerCase() !== span.text.toLowerCase());
  const buttons = others.map((choice) => button(choice, () => putIn(span, choice), { dir: "auto" }));
  if (source && actions.startTerm)
    buttons.push(button("Add a term…", () => actions.startTerm(source), { id: "start-term" }));
  if (others.length) yield element("h3", {}, "Other translations");
  yield element("div", { class: "choices" }, ...buttons);
  if (examples.length) yield element("h3", {}, "Learned from");
  for (const [place, ...sides] of examples) {
    const run = ([text, isMarked]) => (isMarked ? element("mark", {}, text) : text);
    const lines = sides.map((runs, side) =>
      element("p", { dir: directionOf(row.work, side) }, ...runs.map(run)),
    );
    yield element("div", { class: "example" }, ...lines, element("small", {}, place));
  }
}

// It goes through the editor, so that it counts as an edit and can be undone as one.
function putIn(span, choice) {
  const [text, end] = inPlaceOf(span, choice, editor.value);
  editor.focus();
  editor.setSelectionRange(span.start, end);
  document.execCommand("insertText", false, text);
}

function* aboutRow(row, actions) {
  const { draft } = row;
  const legend = Object.entries(row.given.legend ?? {});
  if (draft) {
    yield element("h3", {}, `Row ${row.place + 1}: the draft has confidence ${draft.confidence.toFixed(2)}`);
    if (draft.text !== row.text) yield element("p", { dir: directionOf(row.work, 1) }, draft.text);
    for (const [kind, word] of draft.flags)
      yield element("p", {}, element("q", {}, bdi(word)), ` ${FLAGS[kind]}.`);
  }
  for (const [name, markup] of legend)
    yield element("p", { class: "facts" }, `${name} stands for `, element("code", {}, markup));
  if (draft && draft.text !== row.text) yield button("Use the draft", actions.useDraft);
  if (draft) yield button("Show the derivation", () => showDerivation(row), { id: "derive" });
}

// The derivation is markup, which the server has escaped.
async function showDerivation(row) {
  const answer = await explanationOf(row);
  byId("figure").innerHTML = answer.figure;
  byId("steps").innerHTML = answer.details;
  window.treemtPrepare();
  byId("derivation").showModal();
}
