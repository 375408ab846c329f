/**
 * Builds each package as ESM and CommonJS with declarations. The entries of a package share chunks,
 * and so error classes. With --configQuick: only the root package's ESM.
 */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve, sep } from "node:path";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transform } from "esbuild";
import { dts } from "rollup-plugin-dts";
import esbuild from "rollup-plugin-esbuild";
import { tsImport } from "tsx/esm/api";

const CORE = {
  index: "core/src/api/index",
  linear: "core/src/api/linear",
  textbook: "core/src/api/textbook",
  exact: "core/src/api/exact",
};
const COMMAND = { cli: "core/src/cli/main" };
const WORKER = "worker/src/index";
const REACTIVE = "reactive/src/index";

/** `entries` are imported, `commands` are run, and `external` packages are left as imports. */
const ROOT = {
  directory: "dist",
  entries: { ...CORE, worker: WORKER, reactive: REACTIVE },
  commands: COMMAND,
  external: ["rxjs"],
};
const PACKAGES = {
  core: {
    directory: "packages/core/dist",
    entries: { ...CORE, internal: "core/src/api/internal" },
    commands: COMMAND,
    external: [],
  },
  worker: {
    directory: "packages/worker/dist",
    entries: { index: WORKER },
    external: [/^@pivotwise\//, "comlink"],
  },
  reactive: {
    directory: "packages/reactive/dist",
    entries: { index: REACTIVE },
    external: [/^@pivotwise\//, "rxjs"],
  },
};

/** Every source that this file names goes through here, so that a move fails the build and does not quietly change it. */
function source(path) {
  const full = resolve("packages", path);
  if (!existsSync(full))
    throw new Error(`rollup.config.mjs names packages/${path}, which is gone.`);
  return full;
}

for (const { entries, commands } of Object.values(PACKAGES)) {
  for (const path of Object.values({ ...entries, ...commands })) source(`${path}.ts`);
}

const DECLARATIONS = ".declarations";
const WORKER_TEXT = source("worker/src/worker-text.ts");
const { workerText, SOURCE_ALIASES } = await tsImport(WORKER_TEXT, import.meta.url);
const require = createRequire(import.meta.url);

function locate(entries, folder, extension) {
  const paths = Object.entries(entries).map(([name, path]) => [
    name,
    `${folder}/${path}.${extension}`,
  ]);
  return Object.fromEntries(paths);
}

/** Resolves the workspace's packages to their files under `folder`. */
function workspace(folder, extension) {
  return {
    name: "workspace",
    resolveId(id) {
      const [, name, entry = "index"] = /^@pivotwise\/(\w+)(?:\/(\w+))?$/.exec(id) ?? [];
      return name && resolve(`${folder}/${PACKAGES[name].entries[entry]}.${extension}`);
    },
  };
}

function emit(plugin, fileName, source) {
  plugin.emitFile({ type: "asset", fileName, source });
}

/** Ships the worker's program twice: as the string that workers are made from, and as a file. */
const workerScript = {
  name: "worker-script",
  load: (id) =>
    id === WORKER_TEXT ? `export const workerText = ${JSON.stringify(workerText)};` : null,
  generateBundle({ format }) {
    if (!this.getModuleInfo(WORKER_TEXT)) return;
    const [code, types] = format === "es" ? ["js", "d.ts"] : ["cjs", "d.cts"];
    emit(this, `worker-script.${code}`, workerText);
    emit(this, `worker-script.${types}`, "export {};\n");
  },
};

/** The licences of this project and of the libraries that are compiled into it. */
const licences = {
  name: "licences",
  generateBundle() {
    const texts = ["ml-matrix", "comlink"].map(
      (name) =>
        `Parts of ${name} may be compiled in, under this licence:\n\n` +
        readFileSync(`node_modules/${name}/LICENSE`, "utf8"),
    );
    emit(this, "LICENSES.txt", [readFileSync("LICENSE", "utf8"), ...texts].join("\n\n"));
  },
};

/** The names that each entry exports at run time, by folder and entry. */
const values = new Map();

const recordValues = {
  name: "record-values",
  renderChunk(_, { isEntry, name, exports }, { dir }) {
    if (isEntry) values.set(`${dir}/${name}`, exports);
  },
};

/** The declaration bundler drops the `type` of `export { type SomeClass }`, and so promises a value. */
const markTypes = {
  name: "mark-types",
  renderChunk(code, { isEntry, name }, { dir }) {
    if (!isEntry) return null;
    const isValue = (specifier) =>
      values.get(`${dir}/${name}`).includes(specifier.split(" ").at(-1));
    const mark = (each) => (isValue(each) || each.startsWith("type ") ? each : `type ${each}`);
    return code.replace(/(?<=^export \{ ).*(?= \})/gm, (list) =>
      list.split(", ").map(mark).join(", "),
    );
  },
};

/**
 * Most of the time of an import goes on scanning text. The names of functions and classes stay, for the sake of
 * stack traces: esbuild keeps those at the top level of a script, which is what a chunk is without its imports and exports.
 */
const compactLargeChunks = {
  name: "compact-large-chunks",
  async renderChunk(code, { name }) {
    if (!["model", "engine", "solver", "ml-matrix", "modelling"].includes(name)) return null;
    const [, imports, body, exports] = /^((?:import .*\n)*)([^]*?)((?:\nexport \{.*)?\s*)$/.exec(
      code,
    );
    const compact = await transform(body, { minify: true, target: "es2022", lineLimit: 200 });
    return imports + compact.code + exports;
  },
};

function output(directory, format, extension) {
  return {
    dir: directory,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/[name].${extension}`,
    dynamicImportInCjs: false,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: "es2015",
  };
}

/** To rollup these are only warnings, but chunks in a circle fail to load from one of their entries. */
function onwarn({ code, message }) {
  if (code === "UNRESOLVED_IMPORT" || code === "CIRCULAR_CHUNK") throw new Error(message);
}

/** What a page needs in order to check problems and edits and send them to workers. */
const MODEL_SOURCES = [
  "core/src/model",
  "core/src/sparse/none.ts",
  "core/src/run/check-options.ts",
  "core/src/run/exact-options.ts",
  "core/src/run/lazy-constraints.ts",
  "core/src/io/options.ts",
  "core/src/analysis/option-keys.ts",
  "core/src/session/model-editor.ts",
].map(source);
const MODELLING = source("core/src/modelling");
const KERNELS = source("core/src/kernels");
const LINEAR = source(`${CORE.linear}.ts`);
const OWN_TO_LINEAR = source("core/src/api/solve-by-engine.ts");
const CORE_INDEX = source(`${CORE.index}.ts`);

const liesIn = (id, path) => id === path || id.startsWith(path + sep);

/** The files that the `roots` import, directly or not, and the roots themselves. */
function reachedFrom(roots, getModuleInfo) {
  const found = new Set(roots);
  for (const each of found)
    for (const next of getModuleInfo(each)?.importedIds ?? []) found.add(next);
  return found;
}

/**
 * Users' bundlers keep or drop whole files. With these five apart, a page that only sends problems to workers takes
 * no solver, one that imports `linear` takes only the engine, one that only reads files takes no ml-matrix, and only one
 * that builds problems takes the builder. There are no more than five, since each file adds to the time of an import.
 */
function planChunks({ getModuleIds, getModuleInfo }) {
  const roots = [...getModuleIds()].filter((id) => MODEL_SOURCES.some((path) => liesIn(id, path)));
  const model = reachedFrom(roots, getModuleInfo);
  const engine = reachedFrom([LINEAR], getModuleInfo);
  return (id) => {
    if (model.has(id)) return "model";
    if (id.includes("ml-matrix")) return "ml-matrix";
    if (liesIn(id, MODELLING)) return "modelling";
    if (engine.has(id) && id !== LINEAR && id !== OWN_TO_LINEAR) return "engine";
    return getModuleInfo(CORE_INDEX)?.importedIds.includes(id) ? "solver" : undefined;
  };
}

/** A chunk takes along whatever its files import, so one new import could undo the split. */
const checkChunks = {
  name: "check-chunks",
  renderChunk(_, { name, moduleIds }) {
    if (name !== "engine" && moduleIds.some((id) => liesIn(id, KERNELS)))
      this.error(`The kernels belong in the chunk "engine", but are in "${name}".`);
  },
};

function buildEsm({ directory, entries, commands, external }) {
  rmSync(directory, { recursive: true, force: true });
  const target = { ...output(directory, "es", "js"), plugins: [licences, recordValues] };
  return buildCode({ ...entries, ...commands }, target, external);
}

function buildCommonJs({ directory, entries, external }) {
  return buildCode(entries, output(directory, "cjs", "cjs"), external);
}

function buildCode(entries, target, external) {
  let chunkOf;
  return {
    input: locate(entries, "packages", "ts"),
    output: { ...target, manualChunks: (id, graph) => (chunkOf ??= planChunks(graph))(id) },
    external: [/^node:/, ...external],
    onwarn,
    // Its classes that we never use would stay for the labels that their files put on them.
    treeshake: { moduleSideEffects: (id) => !id.includes("ml-matrix") },
    plugins: [
      workspace("packages", "ts"),
      { name: "sources", resolveId: (id) => SOURCE_ALIASES[id] },
      workerScript,
      json({ preferConst: true }),
      // The tsconfig's useDefineForClassFields matters for speed.
      esbuild({ tsconfig: resolve("tsconfig.json"), target: "es2022", sourceMap: false }),
      nodeResolve(),
      checkChunks,
      compactLargeChunks,
    ],
  };
}

function buildDeclarations({ directory, entries, external }) {
  return {
    input: locate(entries, DECLARATIONS, "d.ts"),
    output: [output(directory, "es", "d.ts"), output(directory, "es", "d.cts")],
    external: ["ml-matrix", ...external],
    onwarn,
    plugins: [workspace(DECLARATIONS, "d.ts"), dts(), markTypes],
  };
}

/** One run of the compiler for all packages is much quicker than one run of the plugin for each. */
function emitDeclarations() {
  rmSync(DECLARATIONS, { recursive: true, force: true });
  const command = [
    require.resolve("typescript/bin/tsc"),
    "--project",
    "packages/tsconfig.build.json",
  ];
  execFileSync(process.execPath, command, { stdio: "inherit" });
}

export default ({ configQuick }) => {
  if (configQuick) return buildEsm(ROOT);
  emitDeclarations();
  const all = [...Object.values(PACKAGES), ROOT];
  return [buildEsm, buildCommonJs, buildDeclarations].flatMap((build) => all.map(build));
};
