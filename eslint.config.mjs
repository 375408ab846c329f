import { readdirSync } from "node:fs";
import javascript from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCircles } from "./packages/core/tools/no-import-circles.mjs";

const TESTS = ["**/*.test.ts", "**/*.test-support.ts"];

/** The folders of core. Each imports only from lines above its own. */
const LAYERS = [
  ["numeric", "rational", "kernels"],
  ["sparse"],
  ["model"],
  ["run", "linalg"],
  ["certificate", "io", "modelling"],
  ["scaling", "presolve", "exact"],
  ["textbook", "tableau", "simplex", "network", "interior"],
  ["linear"],
  ["integer"],
  ["session", "analysis"],
  ["api"],
  ["cli"],
];

/** These check the sparse engine, so they share none of its code. */
const INDEPENDENT = ["certificate", "exact", "textbook"];
const ENGINE_PARTS = ["kernels", "linalg", "scaling", "presolve"];

/** All that other folders may import from simplex/. */
const ENGINE_INTERFACE = ["engine", "basis-view", "solve-from-point", "solve-magnified"];

for (const name of readdirSync(new URL("packages/core/src", import.meta.url))) {
  if (name.startsWith(".") || LAYERS.flat().includes(name)) continue;
  throw new Error(`packages/core/src/${name} has no place in LAYERS in eslint.config.mjs.`);
}

function folderRules(folder, depth) {
  const forbidden = LAYERS.slice(depth)
    .flat()
    .filter((other) => other !== folder);
  if (INDEPENDENT.includes(folder)) forbidden.push(...ENGINE_PARTS);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|") || "cli"})(/|$)`,
      message: `${folder}/ may not import this folder: see LAYERS in eslint.config.mjs.`,
    },
    {
      regex: `^(\\.\\./)+simplex/(?!(${ENGINE_INTERFACE.join("|")})$)`,
      message: "Use the engine through its interface.",
    },
  ];
  const rules = { "no-restricted-imports": ["error", { patterns }] };
  if (folder !== "cli") {
    patterns.push(
      { regex: "^node:", message: "Only cli/ may use Node." },
      { regex: "^@pivotwise/", message: "Import the file, not an entry point." },
    );
    rules["no-restricted-globals"] = ["error", "process", "Buffer", "require"];
  }
  return { files: [`packages/core/src/${folder}/**/*.ts`], ignores: TESTS, rules };
}

export default defineConfig(
  { ignores: ["**/dist/", ".declarations/"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["packages/*/src/**/*.ts", "fuzz/src/**/*.ts", "docs/playground/src/**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-circles": noImportCircles } } },
    rules: {
      "local/no-import-circles": "error",
      eqeqeq: "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  LAYERS.flatMap((folders, depth) => folders.map((folder) => folderRules(folder, depth))),
);
