/** The programs in the manual, and what their comments say that they print. */
export interface Snippet {
  /** Such as `docs/exact.md:12`. */
  place: string;
  /** A name for it as a file. */
  file: string;
  code: string;
  needsBrowser: boolean;
  /** The markup that it runs in. */
  html?: string;
  /** The end of what it prints. */
  output?: string;
}

const FENCE = /^ *```(\w*) *(.*)\n([^]*?)^ *```/gm;
const SCRIPT = /^(ts|js|typescript|javascript)$/;
const BROWSER_ONLY = /\b(document|window)\.\w|\bnew Worker\(/;
const LITERAL = String.raw`(?:-?\d+(?:[./]\d+)?|true|false|optimal|infeasible|unbounded|stopped)`;
const CLAIM = new RegExp(
  String.raw`console\.log\(.*// (${LITERAL}(?: ${LITERAL})*)(?:[;:]|$)`,
  "gm",
);

function findBlocks(page: string, markdown: string) {
  return [...markdown.matchAll(FENCE)].map(({ 1: language, 2: mark, 3: text, index }) => {
    const place = `${page}:${markdown.slice(0, index).split("\n").length}`;
    return { place, language, mark, text };
  });
}

export function findSnippets(page: string, markdown: string): Snippet[] {
  let code = "";
  return findBlocks(page, markdown).flatMap(({ place, language, mark, text }, k, blocks) => {
    if (!SCRIPT.test(language)) return [];
    const [before, after] = [blocks[k - 1], blocks[k + 1]];
    code = mark === "continued" ? code + text : text;
    return {
      place,
      file: `${place.replace(/\W/g, "-")}.${language.startsWith("t") ? "ts" : "js"}`,
      code,
      needsBrowser: BROWSER_ONLY.test(code) && !code.includes('"node:'),
      html: before?.language === "html" ? before.text : undefined,
      output: after?.mark === "output" ? after.text : undefined,
    };
  });
}

/** The shell blocks that call the command, but for those with a placeholder such as FILE. */
export function findCommands(page: string, markdown: string): { place: string; text: string }[] {
  return findBlocks(page, markdown).filter(
    ({ language, text }) => language === "sh" && /^pivotwise /.test(text) && !/[A-Z]{2}/.test(text),
  );
}

/** The comments, as in `console.log(x); // 20`, that no line of the output bears out. */
function findFalseClaims(code: string, output: string): string[] {
  const lines = output.split("\n").map((line) => line.split(" "));
  return [...code.matchAll(CLAIM)]
    .map(([, claim]) => claim)
    .filter((claim) => {
      const words = claim.split(" ");
      return !lines.some(
        (line) => line.length === words.length && words.every((word, k) => agrees(word, line[k])),
      );
    });
}

/** What the snippet's comments and its block of output say, and what was printed does not bear out. */
export function findUntruths({ code, output }: Snippet, printed: string): string[] {
  const isMissing = output !== undefined && !`\n${printed}`.endsWith(`\n${output}`);
  return [...findFalseClaims(code, printed), ...(isMissing ? [output] : [])];
}

/** A decimal is right if it is right as far as it goes. */
function agrees(claimed: string, printed: string): boolean {
  const [numerator, denominator = 1] = claimed.split("/").map(Number);
  const decimals = claimed.split(".")[1]?.length ?? 9;
  const error = Math.abs(numerator / denominator - Number.parseFloat(printed));
  return claimed === printed || (!printed.includes("/") && error <= 0.5 * 10 ** -decimals);
}
