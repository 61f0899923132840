// Keeps the work in the browser. A record's key is its language pair and then its own name.

import { say } from "./dom.js";

const STORE = "work";

const finished = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function warn() {
  say("This browser cannot keep your work. Copy or download it before you leave the page.", true);
}

const opening = indexedDB.open("treemt", 1);
opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
const database = await finished(opening).catch(warn);

const allOf = (pair) => IDBKeyRange.bound([pair], [pair, []]);

// A change is committed at once, so that a reload right after a key press still finds it.
function change(action) {
  if (!database) return warn();
  const transaction = database.transaction(STORE, "readwrite");
  transaction.onabort = warn;
  action(transaction.objectStore(STORE));
  transaction.commit();
}

export const keep = (pair, name, value) => change((store) => store.put(value, [pair, name]));
export const drop = (pair, name) => change((store) => store.delete([pair, name]));
export const dropAll = (pair) => change((store) => store.delete(allOf(pair)));

// The records of a language pair by their names.
export async function kept(pair) {
  if (!database) return new Map();
  const store = database.transaction(STORE).objectStore(STORE);
  const [keys, values] = await Promise.all(
    [store.getAllKeys(allOf(pair)), store.getAll(allOf(pair))].map(finished),
  );
  return new Map(keys.map(([, name], place) => [name, values[place]]));
}
