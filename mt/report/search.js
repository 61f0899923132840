// Finds words whatever their case, accents and kind of apostrophe, and marks them in a card.
const fold = (text) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[’ʼ]/g, "'")
    .toLowerCase()
    .replaceAll("ς", "σ");

// The pattern for a term as a whole word, and that for it anywhere.
function patternsOf(term) {
  const literal = term.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const letter = "[\\p{L}\\p{M}\\p{N}]";
  return [`(?<!${letter})${literal}(?!${letter})`, literal].map((source) => new RegExp(source, "gu"));
}

function markText(node, patterns) {
  // Folding changes lengths, so each folded character notes where its original starts and ends.
  let folded = "";
  const spans = [];
  for (const found of node.data.matchAll(/.[\u0300-\u036f]*/gsu)) {
    folded += fold(found[0]);
    while (spans.length < folded.length) spans.push([found.index, found.index + found[0].length]);
  }
  const matches = patterns.flatMap((pattern) => [...folded.matchAll(pattern)]);
  let limit = Infinity;
  for (const match of matches.sort((a, b) => b.index - a.index)) {
    const [start, end] = [spans[match.index][0], spans[match.index + match[0].length - 1][1]];
    if (start >= limit) continue;
    const range = new Range();
    range.setStart(node, start);
    range.setEnd(node, Math.min(end, limit));
    range.surroundContents(Object.assign(document.createElement("mark"), { className: "found" }));
    limit = start;
  }
}

function markFound(card, patterns) {
  for (const sentence of card.querySelectorAll(".sentence")) {
    const walker = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) markText(node, patterns);
  }
  for (const word of card.querySelectorAll(".word")) {
    const text = fold(word.querySelector("text").textContent);
    word.classList.toggle("found", patterns.some((pattern) => text.search(pattern) >= 0));
  }
}
