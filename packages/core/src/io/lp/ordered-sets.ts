/** Ordered sets, as in `name: S1:: x:1 y:2`. They stand in a section of their own, or among the constraints. */
import { parseNumber } from "../numbers";
import type { ModelBuilder, SetMember } from "../model-builder";
import type { LpExpressions } from "./expressions";
import type { LpTokens } from "./tokens";

const HEADING = /(?:([^\s:<>=+\\]+)[^\S\r\n]*:\s*)?S([12])[^\S\r\n]*::/iy;
/** What follows the weight tells a member from the beginning of a constraint, such as `c2: 3 x >= 1`. */
const MEMBER =
  /[^\s:]+?[^\S\r\n]*:[^\S\r\n]*([+-]?[\d.]+(?:e[+-]?\d+)?)(?:[^\S\r\n]*,|(?=[^\S\r\n]*(?:$|\\)|[^\S\r\n]+(?:[^\s:]+[^\S\r\n]*:|end\b)))/imy;

/** False if no set begins here. */
export function readSet(
  tokens: LpTokens,
  expressions: LpExpressions,
  builder: ModelBuilder,
): boolean {
  const heading = tokens.match(HEADING);
  if (!heading) return false;
  const position = tokens.start;
  tokens.moveTo(position + heading[0].length);
  const members: SetMember[] = [];
  for (let member = tokens.match(MEMBER); member; member = tokens.match(MEMBER)) {
    const { start } = tokens;
    const weight = parseNumber(member[1], 0, member[1].length);
    if (!Number.isFinite(weight))
      tokens.fail("The weight of a set's member must be a finite number.");
    const column = expressions.readDeclaredVariable();
    if (!tokens.is(":")) tokens.fail(`Expected ":" and a weight, but found ${tokens.description}.`);
    members.push({ position: start, column, weight });
    tokens.moveTo(start + member[0].length);
  }
  if (!tokens.endsLine() && !expressions.atSectionEnd() && !tokens.atLabel())
    tokens.fail(`A member of a set has the form "x:1", but found ${tokens.description}.`);
  builder.addSet(position, heading.at(1), heading[2] === "1" ? 1 : 2, members);
  return true;
}
