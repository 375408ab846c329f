/** What a first answer costs: the time to import and solve, and the bytes to download. With a folder, the time for each of its models too. */
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT, runInNewProcess } from "./lib/child";
import { compareFirstSolves } from "./lib/first-solves";
import { loadFolder } from "./lib/folder";
import { figure, median } from "./lib/timing";

const RUNS = 15;

const PROGRAMS = [
  `const { solve } = await import("pivotwise");
   const { objective } = solve({
     sense: "maximize",
     objective: { x: 30, y: 50 },
     constraints: { a: { terms: { x: 1, y: 2 }, max: 40 }, b: { terms: { x: 2, y: 1 }, max: 50 } },
   });`,
  `const highs = await (await import("highs")).default();
   const text = "max\\n 30 x + 50 y\\nst\\n a: x + 2 y <= 40\\n b: 2 x + y <= 50\\nend";
   const objective = highs.solve(text).ObjectiveValue;`,
];

const times = PROGRAMS.map((): number[] => []);
for (let run = 0; run < RUNS; run++) {
  PROGRAMS.forEach((program, place) => {
    const source = `const start = performance.now(); ${program}
      const elapsed = performance.now() - start;
      if (Math.abs(objective - 1100) > 1e-6) throw new Error("Wrong answer");
      console.log(elapsed);`;
    times[place].push(runInNewProcess(source) as number);
  });
}
const [ours, theirs] = times.map(median);
console.log(
  `Import and first solve: ${figure(ours)} ms ÷ highs ${figure(theirs)} ms = ${(ours / theirs).toFixed(2)}`,
);

for (const entry of ["pivotwise", "pivotwise/linear"]) {
  const [bundle] = buildSync({
    stdin: { contents: `export { solve, steps, verify } from "${entry}";`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  console.log(
    `Browser bundle of ${entry}: ${figure(gzipSync(bundle.contents).length / 1000)} kB gzipped`,
  );
}

const folder = process.argv.at(2);
if (folder !== undefined) compareFirstSolves(await loadFolder(folder));
