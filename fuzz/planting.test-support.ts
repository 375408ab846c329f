import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.mjs";

/** Compiles the harness against an edited core. Each edit is [file, text, replacement]. No file on disk changes. */
export function bundleWith(name, edits) {
  const pathOf = (file) => fileURLToPath(new URL(`../packages/core/src/${file}`, import.meta.url));
  const sources = new Map();
  for (const [file, text, replacement] of edits) {
    const source = sources.get(pathOf(file)) ?? readFileSync(pathOf(file), "utf8");
    if (!source.includes(text)) throw new Error(`${file} lacks "${text}": plant this bug anew`);
    sources.set(pathOf(file), source.replace(text, replacement));
  }
  const setup = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      sources.has(path) ? { contents: sources.get(path), loader: "ts" } : undefined,
    );
  return bundle(name, [{ name: "planted", setup }]);
}

/** For each way in which numbers of odd sizes can mislead a solver, edits that take away the defence. */
export const WITHOUT_DEFENCE = {
  "invalid cuts": [
    [
      "integer/cuts/mixed-integer-rounding.ts",
      "const rest = entry - nearest;",
      "const rest = entry - nearest < 0 && entry - nearest > -1e-12 ? 0 : entry - nearest;",
    ],
  ],
  "a small cost on a long move": [
    [
      "certificate/duality-gap.ts",
      "<= VANISHING * size &&",
      "<= VANISHING * size + (columnUpper[column] === Infinity && x[column] === 0 ? 1e-7 : 0) &&",
    ],
  ],
  "huge bounds": [
    [
      "linear/far-bounds.ts",
      "const { columnLower, columnUpper, rowLower, rowUpper } = model;",
      "return model;",
    ],
  ],
  "huge costs": [
    ["simplex/tolerances.ts", "NOISE_SHARE = 4e-15", "NOISE_SHARE = 0"],
    ["simplex/cycle-guard.ts", "if (this.visit(this.code())) return false;", "return false;"],
  ],
  residue: [
    [
      "integer/completion.ts",
      "scoreboard.isInner && !conditions.lazy && scoreboard.isSolution(x)",
      "scoreboard.isSolution(x)",
    ],
  ],
  "rounded data": [["linear/near-miss.ts", "margin > tolerance * weight", "true"]],
};
