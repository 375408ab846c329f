/** Three languages go by the name LP, or look as if they did. */
import type { NamedModel } from "../../model/problem";
import type { Source } from "../source";
import { readLp } from "./read-lp";
import { readLpSolve } from "./read-lp-solve";

/** As much of either end of a file as it takes to tell. */
const SAMPLE = 4000;
const MATHPROG =
  /^[ \t]*(?:(?:var|param|set)[ \t]+[A-Za-z_]\w*[^;:\n]*(?:[;{]|:=)|(?:s\.t\.|subject to|maximize|minimize)[ \t]+\w+[^;\n]*:[^;\n]*;)/m;

export function readAnyLp(source: Source): NamedModel {
  refuseMathProg(source);
  return isLpSolve(source.text) ? readLpSolve(source) : readLp(source);
}

export function refuseMathProg(source: Source): void {
  const head = source.text.slice(0, SAMPLE);
  const found =
    head.includes(";") && !head.trimStart().startsWith("\\") ? head.search(MATHPROG) : -1;
  if (found < 0) return;
  source.fail(
    found,
    "This is a MathProg or AMPL model, a program that Pivotwise does not run. " +
      'Have GLPK write its linear program: "glpsol --check --math FILE --wlp OUT.lp".',
  );
}

/** Only lp_solve has the comments of C, and statements that end in semicolons. */
export function isLpSolve(text: string): boolean {
  const head = text.slice(0, SAMPLE).trimStart();
  if (/^(?:\/[*/]|m(?:in|ax)\w*\s*:[^;\\:]*;(?!\S))/i.test(head)) return true;
  const tail = text.slice(-SAMPLE).replace(/\/\*[^]*?\*\/|(?:\/\/|\\).*/g, "");
  return !head.startsWith("\\") && tail.trimEnd().endsWith(";");
}
