/** What a variable of an LP file may be called. */
import { quote } from "../../model/messages";

/** `found` is a name or a number that follows a term. */
export function describeMissingSign(found: string): string {
  const hint = /^"\d/.test(found) ? " A name cannot begin with a digit." : "";
  return `There is no sign between two terms: expected + or - before ${found}.${hint}`;
}

const MIXED_DIALECTS =
  "Semicolons after statements and // comments belong to lp_solve's dialect, but this file has begun as CPLEX LP. Keep to one of the two.";

export const NO_LISTS =
  'Commas do not make a list: give each bound or constraint by itself. Every variable is at least 0 unless a bound says otherwise, so "x, y >= 0" can be left out.';

/**
 * The format lets names hold punctuation, so mistyped arithmetic could pass as a new variable.
 * Returns why a name is more likely such a slip; undefined if it is sound.
 */
export function describeNameFault(name: string): string | undefined {
  if (/^nan$/i.test(name)) return "NaN is not a coefficient, and cannot name a variable.";
  if (/^\w+$/.test(name)) return undefined;
  if (/^;|;$|^\/\//.test(name)) return MIXED_DIALECTS;
  if (name.startsWith("/"))
    return "The LP format has no division. Write the quotient as a decimal.";
  if (/^[.%]$/.test(name)) return `${quote(name)} holds stray punctuation.`;
  if (/^,|,$/.test(name))
    return `${quote(name)} holds stray punctuation. ${NO_LISTS} Under General or Binary, put spaces between the names.`;
  if (name.includes("≠")) return "The LP format has no ≠.";
  if (!isBalanced(name, "(", ")") || !isBalanced(name, "[", "]")) {
    return `${quote(name)} has an unmatched bracket. Brackets may be part of a name, but cannot group terms.`;
  }
  return undefined;
}

function isBalanced(name: string, open: string, close: string): boolean {
  let depth = 0;
  for (const character of name) {
    if (character === open) depth++;
    else if (character === close && --depth < 0) return false;
  }
  return depth === 0;
}
