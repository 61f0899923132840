// The text or document of one language pair, its rows, and what the translator has made of them.
//
// An edit is kept under its row's source, not under its place. So it stays with its row when lines
// are added, and comes back with a line that was deleted.

import { drop, dropAll, keep, kept } from "./storage.js";

const INPUT = "input";
// What stands between the rows of pasted text, and stays as it is.
const LAYOUT = /(^[ \n\r\t\v\f]+|[ \n\r\t\v\f]+$|(?<! ) *[\n\r\t\v\f][ \n\r\t\v\f]*)/;
const hasLetters = (text) => /\p{L}/u.test(text);

class Row {
  draft = null; // the model's translation, with its tokens
  draftedAt = -1; // how often the model had been taught by then
  hasChanged = false; // whether the draft differs from the one that was last looked at
  isSaving = false;
  notice = null;

  constructor(work, name, given) {
    Object.assign(this, { work, name, given });
  }

  get edit() {
    return this.work.edits.get(this.name);
  }

  get state() {
    return this.edit?.state ?? "draft";
  }

  get text() {
    return this.edit?.text ?? this.draft?.text ?? "";
  }

  // What the server needs to know of it.
  get asked() {
    const { source, context, number } = this.given;
    return { source, context, number };
  }

  write(text, state = "edited") {
    this.work.edits.set(this.name, { text, state });
    keep(this.work.pair, this.name, this.edit);
  }

  discardEdit() {
    this.work.edits.delete(this.name);
    drop(this.work.pair, this.name);
  }
}

export class Work {
  rows = [];
  lessons = 0; // how often the model has been taught from this page

  static async of(model) {
    const pair = `${model.direction.source} ${model.direction.target}`;
    const work = Object.assign(new Work(), model, { pair, edits: await kept(pair) });
    work.#take(work.edits.get(INPUT) ?? { text: "" });
    return work;
  }

  // The input is { text }, or { name, bytes, rows } for a document.
  setInput(input) {
    const before = this.rows;
    this.#take(input);
    keep(this.pair, INPUT, input);
    if (input.bytes || before.length !== this.rows.length) return;
    // If the source of one row has been mended, its edit goes with it.
    const places = [...before.keys()].filter((place) => before[place] !== this.rows[place]);
    const [old, mended] = [before[places[0]], this.rows[places[0]]];
    if (places.length === 1 && old.edit && !mended.edit && areAlike(old.given.source, mended.given.source)) {
      mended.write(old.text);
      if (old.state === "edited") old.discardEdit();
    }
  }

  clear() {
    dropAll(this.pair);
    Object.assign(this, { edits: new Map(), rows: [] });
    this.#take({ text: "" });
  }

  get file() {
    return this.input.bytes && new File([this.input.bytes], this.input.name);
  }

  // Pasted text with each row's translation in its place.
  get translatedText() {
    const rows = this.rows.values();
    return this.input.text
      .split(LAYOUT)
      .map((part) => (hasLetters(part) ? rows.next().value.text : part))
      .join("");
  }

  #take(input) {
    this.input = input;
    const givens =
      input.rows ??
      input.text
        .split(LAYOUT)
        .filter(hasLetters)
        .map((source) => ({ source }));
    const earlier = new Map(this.rows.map((row) => [row.name, row]));
    const counts = new Map();
    this.rows = givens.map((given, place) => {
      const kind = JSON.stringify([given.source, given.context ?? "", given.number ?? null]);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const name = kind + counts.get(kind);
      return Object.assign(earlier.get(name) ?? new Row(this, name), { given, place });
    });
  }
}

// Whether half of the longer text is at the start or the end of both.
function areAlike(first, second) {
  const shortest = Math.min(first.length, second.length);
  let [start, end] = [0, 0];
  while (start < shortest && first[start] === second[start]) start++;
  while (start + end < shortest && first.at(-1 - end) === second.at(-1 - end)) end++;
  return 2 * (start + end) >= Math.max(first.length, second.length);
}
