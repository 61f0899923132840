// Has the rows translated in the background: first those in view, and again after each lesson.

import { byId, failureNotice, say } from "./dom.js";
import { redraw, view } from "./rows.js";
import { ask, NoAnswer } from "./server.js";

const BATCH = 25;
const MOST_CHARACTERS = 10_000;
const PAUSE_AFTER_FAILURE = 2000; // ms

let isRunning = false;
let failure = "";

// `onChange` is called with the rows of each batch.
export async function draftRows(onChange) {
  if (isRunning) return;
  isRunning = true;
  for (let batch; (batch = nextBatch()).length; onChange(batch)) {
    try {
      await draft(batch);
      if (failure === byId("status").textContent) say("");
    } catch (error) {
      say((failure = error.message), true);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_AFTER_FAILURE));
    }
  }
  isRunning = false;
}

// An edited row needs its draft only for the marks, and for the reasons while it has the editor.
function isDue(row) {
  const isWanted = row === view.current || !row.edit || (row.state === "edited" && !row.draft);
  return isWanted && row.draftedAt < row.work.lessons;
}

function nextBatch() {
  const batch = new Set();
  let size = 0;
  for (const row of [view.current, ...view.inView, ...view.rows]) {
    if (!row || batch.has(row) || !isDue(row)) continue;
    size += row.given.source.length;
    if (batch.size === BATCH || (batch.size && size > MOST_CHARACTERS)) break;
    batch.add(row);
  }
  return [...batch];
}

async function draft(rows) {
  const { direction, lessons } = rows[0].work;
  let drafts;
  try {
    ({ drafts } = await ask("workbench/draft", direction, { rows: rows.map((row) => row.asked) }));
  } catch (error) {
    if (error instanceof NoAnswer) throw error;
    // One row that the model refuses must not hold up the others.
    if (rows.length > 1) for (const row of rows) await draft([row]);
    else
      redraw(
        Object.assign(rows[0], { draftedAt: lessons, notice: failureNotice(`No draft: ${error.message}`) }),
      );
    return;
  }
  rows.forEach((row, place) => {
    row.hasChanged ||= Boolean(row.draft) && row.draft.text !== drafts[place].text;
    redraw(Object.assign(row, { draft: drafts[place], draftedAt: lessons }));
  });
}
