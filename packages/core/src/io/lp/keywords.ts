import { GENERAL_CONSTRAINTS, MULTIPLE_OBJECTIVES, PIECEWISE } from "../features";
import type { LpTokens } from "./tokens";

/** Each section, with the spellings of its keyword. */
const SPELLINGS = {
  [MULTIPLE_OBJECTIVES]: "m(?:in|ax)\\w* multi-objectives?",
  [GENERAL_CONSTRAINTS]: "general constraints?|gencons",
  [PIECEWISE]: "pwlobj|pwl",
  semiContinuous: "semi-continuous|semis?",
  sets: "sos[12]?",
  minimize: "minimi[sz]e|minimum|min",
  maximize: "maximi[sz]e|maximum|max",
  constraints: "subject to|such that|s\\.t\\.?|st\\.?|lazy constraints|user cuts",
  bounds: "bounds?",
  integers: "generals?|gen|integers?|int",
  binaries: "binary|binaries|bin",
  end: "end",
};

export type Section = keyof typeof SPELLINGS;

const SECTIONS = Object.keys(SPELLINGS) as Section[];
const KEYWORD = new RegExp(toAlternatives(Object.values(SPELLINGS)), "iy");

/** A pattern for whole words, with one group an alternative. A space stands for any blanks. */
export function toAlternatives(alternatives: string[]): string {
  const groups = alternatives.map((spellings) => `(${spellings.replaceAll(" ", "[^\\S\\r\\n]+")})`);
  return `(?:${groups.join("|")})(?=[\\s:\\\\\\x1a\\u200b]|$)`;
}

export interface Keyword {
  section: Section;
  /** The position after it. */
  end: number;
}

/** The keyword that is spelt at the current token. The reader decides whether it is meant as one. */
export function matchKeyword(tokens: LpTokens): Keyword | undefined {
  const match = tokens.is("name") ? tokens.match(KEYWORD) : null;
  if (!match) return undefined;
  return { section: SECTIONS[match.indexOf(match[0], 1) - 1], end: tokens.start + match[0].length };
}

export function spellsKeyword(name: string): boolean {
  KEYWORD.lastIndex = 0;
  return KEYWORD.test(name);
}
