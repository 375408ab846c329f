/** The wording that error messages share. */

const LONGEST_QUOTE = 80;

/** Writes control and direction characters as escapes, so that text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A user's text in quotes, printable and of bounded length. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${printable(shown)}"`;
}

/** Any value, for the "but it is ..." of a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return printable(String(value));
  const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return `${/^[AEIO]/.test(type) ? "an" : "a"} ${type}`;
}

/** The sentence that follows "unknown word": the nearest known word, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const nearest = findNearest(word, known);
  return nearest === undefined
    ? `Expected one of ${known.map(quote).join(", ")}.`
    : `Did you mean ${quote(nearest)}?`;
}

/** Undefined if none is near. */
export function findNearest(word: string, known: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, word.length / 3);
  const typed = word.slice(0, LONGEST_QUOTE).toLowerCase();
  for (const candidate of known) {
    const folded = candidate.toLowerCase();
    const isPrefix = typed.length > 2 && (folded.startsWith(typed) || typed.startsWith(folded));
    const distance = Math.min(editDistance(typed, folded), isPrefix ? 2 : Infinity);
    if (distance < least || (distance === least && nearest === undefined)) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest;
}

function editDistance(first: string, second: string): number {
  let previous = Array.from({ length: second.length + 1 }, (_, length) => length);
  for (let row = 0; row < first.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const replace = previous[column] + (first[row] === second[column] ? 0 : 1);
      current.push(Math.min(replace, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[second.length];
}
