/** The relations as functions, for a left side that may be a number. */
import { toLinear } from "./expression";
import type { Operand, Relation } from "./types";

/** `left.atMost(right)`, where `left` may be a number too. */
export function atMost(left: Operand, right: Operand): Relation {
  return toLinear("The left side of atMost", left).atMost(right);
}

/** `left.atLeast(right)`, where `left` may be a number too. */
export function atLeast(left: Operand, right: Operand): Relation {
  return toLinear("The left side of atLeast", left).atLeast(right);
}

/** `left.equals(right)`, where `left` may be a number too. */
export function equals(left: Operand, right: Operand): Relation {
  return toLinear("The left side of equals", left).equals(right);
}

/** `middle.between(least, most)`, where `middle` may be a number too. */
export function between(middle: Operand, least: Operand, most: Operand): Relation {
  return toLinear("The middle of between", middle).between(least, most);
}
