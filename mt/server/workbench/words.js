// Finds the tokens of a draft in a text that may have been edited since.

const PIECE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+|\S/gu;
const MOST_COMPARISONS = 250_000;

// Each token that is still whole, with its `start` and `end` in the text.
export function locate(draft, text) {
  if (!draft) return [];
  if (text === draft.text) return inOrder(draft.tokens, text);
  const wanted = draft.tokens.flatMap((token) =>
    [...token.text.matchAll(PIECE)].map(([piece]) => ({ piece, token })),
  );
  const present = [...text.matchAll(PIECE)];
  if (wanted.length * present.length > MOST_COMPARISONS) return [];
  const starts = new Map();
  for (const [own, other] of commonSubsequence(
    wanted.map(({ piece }) => piece),
    present.map(([piece]) => piece),
  )) {
    const { token } = wanted[own];
    const isFirst = wanted[own - 1]?.token !== token;
    if (isFirst && text.startsWith(token.text, present[other].index)) starts.set(token, present[other].index);
  }
  let end = 0;
  return [...starts]
    .map(([token, start]) => ({ ...token, start, end: start + token.text.length }))
    .filter((span) => span.start >= end && (end = span.end));
}

function inOrder(tokens, text) {
  let end = 0;
  return tokens.flatMap((token) => {
    const start = text.indexOf(token.text, end);
    return start < 0 ? [] : { ...token, start, end: (end = start + token.text.length) };
  });
}

// The pairs of places of a longest one.
function* commonSubsequence(first, second) {
  const rest = Array.from({ length: first.length + 1 }, () => new Uint16Array(second.length + 1));
  for (let i = first.length - 1; i >= 0; i--) {
    for (let j = second.length - 1; j >= 0; j--) {
      rest[i][j] = first[i] === second[j] ? rest[i + 1][j + 1] + 1 : Math.max(rest[i + 1][j], rest[i][j + 1]);
    }
  }
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    if (first[i] === second[j]) yield [i++, j++];
    else if (rest[i + 1][j] >= rest[i][j + 1]) i++;
    else j++;
  }
}

// Another translation as it must be written in a word's place: with its capital, and with a space
// if the word was elided and it is not, or the other way round. Gives the end of what it replaces too.
export function inPlaceOf(span, choice, text) {
  const isCapital = span.text[0] !== span.text[0].toLowerCase();
  const cased = isCapital ? choice[0].toUpperCase() + choice.slice(1) : choice;
  const [was, is] = [span.text, choice].map((word) => /['’]$/.test(word));
  if (was && !is && text[span.end] !== " ") return [`${cased} `, span.end];
  return [cased, span.end + (is && !was && text[span.end] === " ")];
}
