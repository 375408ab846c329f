/** The harness must be able to fail. Each test compiles it against a copy of core with one bug. */
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runFuzz } from "./command.test-support";
import { bundleWith, WITHOUT_DEFENCE } from "./planting.test-support";

/** With this, `solve` and `verify` both approve a wrong proof, and only the harness can object. */
const BLIND_CHECK = ["certificate/findings.ts", "MOST_VIOLATIONS = 100", "MOST_VIOLATIONS = 0"];
const ONE_FAILURE = ["--cases", "40000", "--failures", "1", "--shrink-seconds", "0.5"];
const only = (property, generator) => ["--property", property, "--generator", generator];

const BUGS = {
  "a leaving tie broken by row position": {
    edits: [["textbook/edge.ts", "rank(i) < rank(best)", "i < best"]],
    args: only("bland", "cycling"),
    fault: /leaves before a lower one/,
  },
  "the largest fault in place of the first, in exact arithmetic": {
    edits: [["exact/pivot-choice.ts", "if (this.isBland()) return variable;", ""]],
    args: only("exactBland", "cycling"),
    fault: /exact method revisits a basis/,
  },
  "a dual of the wrong sign": {
    edits: [["linear/proof-cleaning.ts", "y[row] + 0", "0 - y[row]"], BLIND_CHECK],
    args: only("proofs", "boundShapes"),
    fault: /independent check .* dual/,
  },
  "a spoilt ray": {
    edits: [
      ["linear/proof-cleaning.ts", "    ray,\n", "    ray.map((rate) => rate * rate * rate),\n"],
      BLIND_CHECK,
    ],
    args: only("proofs", "unbounded"),
    fault: /independent check .* ray/,
  },
  "a Farkas vector that lacks a row": {
    edits: [
      ["linear/proof-cleaning.ts", "(farkas, noise,", "(farkas.fill(0, 0, 1), noise,"],
      BLIND_CHECK,
    ],
    args: only("proofs", "infeasible"),
    fault: /independent check .* Farkas/,
  },
  "a skipped update of the duals": {
    edits: [["textbook/variants.ts", "this.w = this.w.map(", "this.w.map("]],
    args: only("bland", "zeroRightSides"),
    fault: /different pivots/,
  },
  "a skipped update of the exact point": {
    edits: [["exact/exact-simplex.ts", "phase === 1 || !degenerate", "phase === 1"]],
    args: only("exactBland", "ratioTies"),
    fault: /exact proof fails|revisits/,
  },
  "an objective without its offset": {
    edits: [["model/evaluation.ts", "objective + offset", "objective"]],
    args: only("duality", "boundShapes"),
    fault: /imprecise/,
  },
  "decimals read in single precision": {
    edits: [["rational/ratio.ts", "String(value)", "String(Math.fround(value))"]],
    args: only("exact", "badlyScaled"),
    fault: /constructed to be/,
  },
  "a dominated column fixed at its other bound": {
    edits: [["presolve/rules/dominated-column.ts", "column, true)", "column, false)"]],
    args: only("presolve", "boundShapes"),
    fault: /dominatedColumn (loses|raises) the known optimum/,
  },
  "a cover that lifts too far": {
    edits: [
      [
        "integer/cuts/lifting.ts",
        "countBelow(heaviest, item.weight)",
        "countBelow(heaviest, 2 * item.weight)",
      ],
    ],
    args: only("search", "budgets"),
    fault: /coverCuts loses the known optimum/,
  },
  "propagation that allows no tight fit": {
    edits: [
      ["integer/domain/inequalities.ts", "roundDown(bound, weight)", "Math.ceil(bound - 1e-6) - 1"],
    ],
    args: [...only("search", "plantedInteger"), ...only("search", "budgets")],
    fault: /known optimum|off its optimal/,
  },
  "reduced-cost fixing that reaches half as far": {
    edits: [
      [
        "integer/domain/reduced-cost-fixing.ts",
        "room = cutoff - this.value",
        "room = (cutoff - this.value) / 2",
      ],
    ],
    args: only("search", "budgets"),
    fault: /reduced-cost fixing moves/,
  },
  "a cutoff one step too low": {
    edits: [["integer/scoreboard.ts", "(1 - STEP_MARGIN) *", "(2 - STEP_MARGIN) *"]],
    args: only("integers", "packing"),
    fault: /cutoff .* is below the known optimum/,
  },
  "an explanation that leaves out one fact too many": {
    edits: [["integer/domain/explanation.ts", "let spare = excess;", "let spare = excess + 1;"]],
    args: only("techniques", "puzzles"),
    fault: /nogood forbids the known optimum/,
  },
  "a comparison of twins the wrong way round": {
    edits: [
      [
        "integer/presolve/symmetry.ts",
        "[...entries.values()]",
        "[...entries.values()].map((entry) => -entry)",
      ],
    ],
    args: only("techniques", "identicalBins"),
    fault: /known optimum|off its optimal/,
  },
  "implied integers from fractional data": {
    edits: [["integer/presolve/implied-integers.ts", "Number.isInteger(size) &&", ""]],
    args: only("techniques", "schedules"),
    fault: /takes a column for whole/,
  },
  "a presolve that ignores lazy rows": {
    edits: [["integer/presolve/presolve-integers.ts", "!this.scoreboard.hidesRows ||", "true ||"]],
    args: only("lazyRows", "smallGrids"),
    fault: /with lazy rows|candidate breaks/,
  },
  "a big M that is too small": {
    edits: [
      ["integer/presolve/gate-rows.ts", "toBigM(value - proved)", "toBigM((value - proved) / 2)"],
    ],
    args: only("specials", "smallGrids"),
    fault: /should be/,
  },
  "a path cut that counts on too much earlier demand": {
    edits: [
      ["integer/cuts/path.ts", "known?.earlierDemand ?? this.demand", "(this.demand + demand) / 2"],
    ],
    args: only("techniques", "gatedFlows"),
    fault: /pathCuts loses the known optimum/,
  },
  "no defence against invalid cuts": {
    edits: WITHOUT_DEFENCE["invalid cuts"],
    args: only("search", "budgets"),
    fault: /Cuts loses the known optimum/,
  },
  "no defence against a small cost on a long move": {
    edits: WITHOUT_DEFENCE["a small cost on a long move"],
    args: only("proofs", "longMoves"),
    fault: /independent check .* wrong sign/,
  },
  "no defence against huge bounds": {
    edits: WITHOUT_DEFENCE["huge bounds"],
    args: only("proofs", "farBounds"),
    fault: /should be|cycle/,
  },
  "no defence against huge costs": {
    edits: WITHOUT_DEFENCE["huge costs"],
    args: only("proofs", "penalties"),
    fault: /pivots suggest a cycle/,
  },
  "no defence against residue": {
    edits: WITHOUT_DEFENCE.residue,
    args: only("search", "plants"),
    fault: /has a residue/,
  },
  "no defence against rounded data": {
    edits: WITHOUT_DEFENCE["rounded data"],
    args: only("proofs", "roundedData"),
    fault: /infeasible should be optimal/,
  },
};

/** The product's own check finds these and recovery mends them, so every answer is right. */
const MENDED_BUGS = {
  "a postsolve that leaves a dual out": {
    edits: [["presolve/rules/singleton-row.ts", "solution.pivotIntoRow(row, column, entry);", ""]],
    args: only("presolve", "thin"),
    excess: /recovery without presolve/,
  },
  "a ray that keeps the constants which presolve took out": {
    edits: [["presolve/postsolve.ts", "outcome.ray, 0)", "outcome.ray, 1)"]],
    args: only("presolve", "unbounded"),
    excess: /recovery without presolve/,
  },
  "potentials that take no account of the rows' units": {
    edits: [["network/prices.ts", "potential * scale[columnCount + row]", "potential"]],
    args: only("network", "networks"),
    excess: /recovery by the sparse engine/,
  },
  "a dual problem that forgets the range of a column": {
    edits: [["linear/dual-problem.ts", "-range, 0, Infinity", "0, 0, Infinity"]],
    args: only("shapes", "boundShapes"),
    excess: /recovery/,
  },
  "costs that are not scaled with their columns": {
    edits: [["simplex/computational-form.ts", "(cost * this.unit[column])", "cost"]],
    args: only("proofs", "packing"),
    excess: /recovery without scaling/,
  },
  "an update of the factors with the wrong pivot": {
    edits: [
      ["linalg/lu/sparse-lu.ts", "inversePivot[retired] / pivot", "inversePivot[retired] * pivot"],
    ],
    args: only("proofs", "smallSparse"),
    excess: /recovery/,
  },
};

describe("the harness catches", () => {
  it.each(Object.keys(BUGS))("%s", async (name) => {
    const { edits, args, fault } = BUGS[name];
    const { status, report } = runFuzz(await bundleWith("planted", edits), [
      ...ONE_FAILURE,
      ...args,
    ]);
    expect(status).toBe(1);
    expect(report.failures[0].fault).toMatch(fault);
  });

  it.each(Object.keys(MENDED_BUGS))("%s, by its recoveries", async (name) => {
    const { edits, args, excess } = MENDED_BUGS[name];
    const few = ["--cases", "300", "--shrink-seconds", "0.1"];
    const { status, report } = runFuzz(await bundleWith("planted", edits), [...few, ...args]);
    expect(status).toBe(1);
    expect(report.excesses).toContainEqual(expect.stringMatching(excess));
  });

  it.each([
    ["hang", "for (;;);"],
    ["crash", "process.exit(3);"],
  ])("a %s, saves its case and goes on", async (kind, code) => {
    const anchor = "const sign = senseSign(model);";
    const command = await bundleWith("planted", [
      ["linear/proof-cleaning.ts", anchor, `if (model.sense === "maximize") ${code} ${anchor}`],
    ]);
    const limits = ["--cases", "40", "--hang-seconds", "2", "--shrink-seconds", "0.1"];
    const args = [...limits, ...only("proofs", "transport"), "--generator", "periodic"];
    const { status, report } = runFuzz(command, args);
    expect(status).toBe(1);
    expect(report.failures).toMatchObject([{ generator: "transport" }]);
    expect(report.failures[0].fault).toMatch(new RegExp(`^${kind}`));
    expect(readFileSync(report.failures[0].file, "utf8")).toContain("Maximize");
    expect(report.total.cases).toBe(40);
  });
});
