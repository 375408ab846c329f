/**
 * A misspelt name makes a new variable, which is then used only once. Names that differ in a number or in one short word,
 * such as `x1` and `x2` or `slackA` and `slackB`, are meant to differ, so names are compared word by word.
 */
import { quote } from "./messages";

/** A run of letters, split before each capital that begins a word. Shorter ones are not judged. */
const WORD = /\p{Lu}?\p{Ll}{3,}|\p{Lu}\p{Ll}{2}|\p{Lu}{3,}(?!\p{Ll})|\p{Lo}{3,}/gu;
/** Names are codes, in which one letter is meant to count, if they have more words than this, or if many well-used words are that close. */
const MOST_WORDS = 2000;
const FEW_CLOSE_WORDS = 4;
const CLOSE_SHARE = 0.1;

/** Each suspect column with a warning, in their order. `uses` counts the mentions of each name. */
export function findMisspellings(
  names: readonly string[],
  uses: ArrayLike<number>,
): Map<number, string> {
  const suspects = [...names.keys()].filter(
    (column) => uses[column] === 1 && names[column].search(WORD) >= 0,
  );
  const found = new Map<number, string>();
  if (suspects.length === 0) return found;
  const bySpelling = new Map<string, number>();
  const mostUses = new Map<string, number>();
  names.forEach((name, column) => {
    const spelling = fold(name);
    const earlier = bySpelling.get(spelling);
    if (earlier === undefined || uses[column] > uses[earlier]) bySpelling.set(spelling, column);
    for (const word of name.match(WORD) ?? [])
      mostUses.set(word, Math.max(mostUses.get(word) ?? 0, uses[column]));
  });
  const neighbours = findNeighbours(mostUses);

  for (const column of suspects) {
    const name = names[column];
    const variants = [...name.matchAll(WORD)].flatMap(({ 0: word, index }) =>
      (neighbours.get(word) ?? []).map(
        (other) => name.slice(0, index) + other + name.slice(index + word.length),
      ),
    );
    const meant = [name, ...variants]
      .map((variant) => bySpelling.get(fold(variant)) ?? column)
      // Of two that are each used once, the later is taken for the slip.
      .find((other) => uses[other] > 1 || (uses[other] === 1 && other < column));
    if (meant === undefined) continue;
    found.set(
      column,
      `Variable ${quote(name)} is used only once. Did you mean ${quote(names[meant])}?`,
    );
  }
  return found;
}

/** Without case, and without spaces and underscores unless they part two digits. */
function fold(name: string): string {
  return name.toLowerCase().replace(/(?<!\d)[\s_]|[\s_](?!\d)/g, "");
}

/** For each word that only suspects hold, the words that are one slip away. None where the names are codes. */
function findNeighbours(mostUses: ReadonlyMap<string, number>): Map<string, string[]> {
  const words = [...mostUses.keys()];
  const isRare = (word: string) => mostUses.get(word) === 1;
  if (words.length > MOST_WORDS || !words.some(isRare)) return new Map();
  const neighbours = words.map((word): [string, string[]] => [
    word,
    words.filter((other) => isSlip(word, other)),
  ]);
  const crowded = neighbours.filter(([word, others]) => !isRare(word) && !others.every(isRare));
  const areCodes = crowded.length > Math.max(FEW_CLOSE_WORDS, CLOSE_SHARE * words.length);
  return new Map(areCodes ? [] : neighbours.filter(([word]) => isRare(word)));
}

/** One letter missed, added or swapped with the next; or one changed, unless that may be meant, as in `STOCKA` or `binb`. */
function isSlip(typed: string, meant: string): boolean {
  const surplus = typed.length - meant.length;
  if (Math.abs(surplus) > 1 || typed === meant) return false;
  let first = 0;
  while (typed[first] === meant[first]) first++;
  const restsAgree = (skipped: number, skippedOfMeant: number) =>
    typed.slice(first + skipped) === meant.slice(first + skippedOfMeant);
  if (surplus !== 0) return restsAgree(+(surplus > 0), +(surplus < 0));
  if (typed[first] === meant[first + 1] && typed[first + 1] === meant[first])
    return restsAgree(2, 2);
  const isCode = typed === typed.toUpperCase() && typed !== typed.toLowerCase();
  const isCount = first === typed.length - 1 && typed.length < 5;
  return typed.length > 3 && !isCode && !isCount && restsAgree(1, 1);
}
