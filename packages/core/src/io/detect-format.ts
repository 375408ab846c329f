import { quote } from "../model/messages";
import { endOfLine, isBlank, isLineBreak } from "./characters";
import { isLpSolve, refuseMathProg } from "./lp/dialects";
import type { ModelFormat } from "./options";
import type { Source } from "./source";

/** How each format begins, after blank lines. A comment is enough to tell. */
const OPENINGS: [ModelFormat, RegExp][] = [
  ["json", /^[{[]/],
  ["mps", /^\*|^(?:NAME|ROWS|OBJSENSE?|OBJNAME)(?!\S)/i],
  ["lp", /^\\|^\/[*/]|^m(?:in|ax)(?:imi[sz]e|imum)?\b/i],
];

export function detectFormat(source: Source): ModelFormat {
  const { text } = source;
  let start = 0;
  while (isBlank(text.charCodeAt(start)) || isLineBreak(text.charCodeAt(start))) start++;
  if (start === text.length) source.fail(0, "The file is empty, so it is not a model.");
  const opening = text.slice(start, start + 40);
  if (opening.startsWith("/") && text.trimEnd().endsWith("}")) return "json";
  for (const [format, pattern] of OPENINGS) if (pattern.test(opening)) return format;
  refuseMathProg(source);
  if (isLpSolve(text)) return "lp";
  return source.fail(
    start,
    `This is not a model: it begins with ${quote(opening.slice(0, endOfLine(opening, 0)))}. ` +
      'MPS begins with NAME or ROWS, LP with Minimize or Maximize, and JSON with "{".',
  );
}
