// The workbench. Users' text goes into the page only as text nodes. The derivation is markup, which
// the server has escaped.
"use strict";

const PAUSE_IN_TYPING = 250; // ms
const FLAGS = {
  unknown: "is unknown",
  guessed: "is a guess",
  untranslated: "is not translated",
  negation: "may be negated wrongly",
  uninflected: "has its term in the glossary's form",
};

const byId = (id) => document.getElementById(id);
const state = { learns: false, lines: [], current: 0, chosen: null, explained: null, turn: 0 };

function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function say(message, isError = false) {
  byId("status").textContent = message;
  byId("status").classList.toggle("error", isError);
}

// Wraps a listener so that what goes wrong in it is shown.
function reporting(action) {
  return (event) => action(event).catch((error) => say(error.message, true));
}

async function ask(path, fields) {
  const options = fields && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({
      ...fields,
      ...JSON.parse(byId("direction").value),
      api_key: byId("key").value,
    }),
  };
  const response = await fetch(path, options).catch(() => {
    throw new Error("The server does not answer. Your text is still here.");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// The translation

async function translate() {
  const turn = ++state.turn;
  const { lines } = await ask("workbench/translate", { q: byId("source").value });
  if (turn !== state.turn) return; // a later text has been sent
  if (byId("status").matches(".error")) say("");
  Object.assign(state, { lines, explained: null });
  byId("output").replaceChildren(...lines.map(drawLine));
  await turnTo(Math.min(state.current, Math.max(0, lines.length - 1)));
}

function drawLine(line, number) {
  const text = element("p", { class: "text", dir: "auto" });
  line.tokens.forEach((token, place) => {
    if (token.word === null) return text.append(token.text, token.gap);
    const attributes = {
      class: token.doubtful ? "token doubtful" : "token",
      role: "button",
      tabindex: text.querySelector(".token") ? -1 : 0,
      title: `${token.doubtful ? "doubtful, " : ""}confidence ${token.confidence.toFixed(2)}`,
      "aria-pressed": false,
    };
    const word = element("span", attributes, token.text);
    word.addEventListener("click", reporting(() => choose(number, place, word)));
    text.append(word, token.gap);
  });
  const meter = element("meter", { value: line.confidence, low: 0.4, high: 0.6, optimum: 1, "aria-hidden": true });
  const facts = element("p", { class: "facts" }, meter, ` confidence ${line.confidence.toFixed(2)}`);
  for (const { kind, word } of line.flags) facts.append(" · ", element("q", {}, element("bdi", {}, word)), ` ${FLAGS[kind]}`);
  return element("div", { class: "line" }, text, facts);
}

// Each line is one stop for Tab. The arrow keys go the way that it is written.
function moveInLine(event) {
  const word = event.target.closest(".token");
  if (!word || event.altKey || event.ctrlKey || event.metaKey) return;
  const words = [...word.parentElement.querySelectorAll(".token")];
  const place = words.indexOf(word);
  const right = getComputedStyle(word).direction === "rtl" ? -1 : 1;
  const next = {
    ArrowRight: words[place + right],
    ArrowLeft: words[place - right],
    Home: words[0],
    End: words.at(-1),
  }[event.key];
  if (event.key === "Enter" || event.key === " ") word.click();
  else if (next) focusWord(next);
  else return;
  event.preventDefault();
}

function focusWord(word) {
  for (const other of word.parentElement.querySelectorAll(".token")) other.tabIndex = -1;
  word.tabIndex = 0;
  word.focus();
}

// The line that the panes below are about

async function turnTo(number) {
  const line = state.lines[number];
  if (number !== state.current) state.explained = null;
  Object.assign(state, { current: number, chosen: null });
  [...byId("output").children].forEach((each, n) => each.classList.toggle("current", n === number));
  byId("reasons").hidden = true;
  byId("derivation").hidden = !line;
  byId("correct").hidden = !(line && state.learns);
  if (!line) return;
  // What the user has typed stays for as long as it is about this line.
  if (byId("corrected").textContent !== line.source || !byId("correction").dataset.edited) {
    byId("correction").value = line.text;
    delete byId("correction").dataset.edited;
  }
  byId("corrected").textContent = line.source;
  await drawDerivation();
}

// Gives null if another line or translation has come meanwhile.
async function explanation() {
  const asked = (state.explained ??= ask("workbench/explain", { q: state.lines[state.current].source }));
  const answer = await asked.catch((error) => {
    if (asked === state.explained) state.explained = null;
    throw error;
  });
  if (asked !== state.explained) return null;
  if (answer.text === state.lines[state.current].text) return answer;
  say("The model has learned something since. This is its new translation.");
  await translate();
  return null;
}

async function drawDerivation() {
  const answer = byId("derivation").open && (await explanation());
  if (!answer) return;
  byId("figure").innerHTML = answer.figure;
  byId("steps").innerHTML = answer.details;
  window.treemtPrepare();
}

async function choose(number, place, word) {
  for (const other of document.querySelectorAll(".token")) other.setAttribute("aria-pressed", other === word);
  focusWord(word);
  if (number !== state.current) await turnTo(number);
  state.chosen = word;
  const answer = await explanation();
  if (answer && state.chosen === word) drawReasons(place, answer.words[state.lines[number].tokens[place].word]);
}

function drawReasons(place, { source, choices, rule, examples }) {
  const token = state.lines[state.current].tokens[place];
  const bdi = (text) => element("bdi", {}, text);
  const origin = source ? [", from ", bdi(source)] : [];
  byId("word-title").replaceChildren(bdi(token.text), ...origin, `: confidence ${token.confidence.toFixed(2)}`);
  byId("rule").replaceChildren(...(rule ? [`${rule.kind}: `, bdi(rule.source), " → ", bdi(rule.target)] : []));
  const others = choices.filter((choice) => choice.toLowerCase() !== token.text.toLowerCase());
  byId("choices").replaceChildren(...others.map((choice) => drawChoice(choice, place)));
  byId("choices-part").hidden = !others.length;
  byId("examples").replaceChildren(...examples.map(drawExample));
  byId("examples-part").hidden = !examples.length;
  byId("reasons").hidden = false;
  if (source && !byId("term-target").value) byId("term-source").value = source;
}

function drawChoice(choice, place) {
  if (!state.learns) return element("span", { class: "chip", dir: "auto" }, choice);
  const button = element("button", { type: "button", dir: "auto", title: "Put it into the correction" }, choice);
  button.addEventListener("click", () => {
    const { tokens } = state.lines[state.current];
    const { text } = tokens[place];
    const cased = text[0] === text[0].toLowerCase() ? choice : choice[0].toUpperCase() + choice.slice(1);
    const gap = (token, n) => (n === place && /['’]$/.test(text) && !/['’]$/.test(choice) ? " " : token.gap);
    const whole = tokens.map((token, n) => (n === place ? cased : token.text) + gap(token, n)).join("").trimEnd();
    const field = byId("correction");
    // Earlier changes are kept if the word is still there to be found.
    const isFound = field.dataset.edited && field.value.split(text).length === 2;
    field.value = isFound ? field.value.split(text).join(cased) : whole;
    field.dataset.edited = true;
    field.focus();
  });
  return button;
}

function drawExample([place, ...sides]) {
  const run = ([text, isMarked]) => (isMarked ? element("mark", {}, text) : text);
  const cells = sides.map((runs) => element("td", { dir: "auto" }, ...runs.map(run)));
  return element("tr", {}, element("td", { class: "facts" }, place), ...cells);
}

// Teaching

async function correct(event) {
  event.preventDefault();
  const s = byId("correction").value.replace(/\s*[\n\t]\s*/g, " ").trim();
  await ask("suggest", { q: state.lines[state.current].source, s });
  delete byId("correction").dataset.edited;
  await translate();
  const isUsed = state.lines[state.current]?.text === s.normalize().replace(/ +/g, " ");
  say(isUsed ? "The correction is saved." : "The correction is saved, but a term or a setting overrules it.");
}

async function addTerm(event) {
  event.preventDefault();
  await ask("workbench/term", { q: byId("term-source").value, s: byId("term-target").value });
  event.target.reset();
  await translate();
  say("The term is saved.");
}

async function copy() {
  await navigator.clipboard.writeText(state.lines.map((line) => line.text).join("\n"));
  say("Copied.");
}

async function start() {
  const [languages, settings] = await Promise.all([ask("languages"), ask("frontend/settings")]);
  const nameOf = (code) => languages.find((language) => language.code === code).name;
  for (const { code: source, targets } of languages) {
    for (const target of targets) {
      const value = JSON.stringify({ source, target });
      byId("direction").append(element("option", { value }, `${nameOf(source)} → ${nameOf(target)}`));
    }
  }
  state.learns = settings.suggestions;
  byId("term").hidden = !state.learns;
  byId("read-only").hidden = state.learns;
  byId("key-field").hidden = !settings.keyRequired;
  byId("copy").hidden = !navigator.clipboard;

  let timer;
  const translateSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(reporting(translate), PAUSE_IN_TYPING);
  };
  for (const id of ["source", "direction", "key"]) byId(id).addEventListener("input", translateSoon);
  byId("output").addEventListener("keydown", moveInLine);
  byId("derivation").addEventListener("toggle", reporting(drawDerivation));
  byId("correct").addEventListener("submit", reporting(correct));
  byId("correction").addEventListener("input", (event) => (event.target.dataset.edited = true));
  byId("term").addEventListener("submit", reporting(addTerm));
  byId("copy").addEventListener("click", reporting(copy));
  if (byId("source").value) await translate();
}

reporting(start)();
