/** Measurements that need a process of their own. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import type { Method, Model } from "pivotwise";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs an ES module in a new Node process, and returns the JSON that it prints. */
export function runInNewProcess(source: string, input?: Buffer): unknown {
  const flags = ["--input-type=module", "--eval", source];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: ROOT, input, encoding: "utf8" }));
}

/** Source that imports `readFileSync` and defines `peak()`, in MB. On Linux maxRSS can be inherited from the parent. */
export const DEFINE_PEAK = `
    import { readFileSync } from "node:fs";
    const peak = () => process.platform === "linux"
      ? Number(/VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) / 1024
      : process.resourceUsage().maxRSS / 1024;`;

/** The peak resident memory of a whole process that solves `model`, and the part that came after start-up. */
export function peakMemory(
  model: Model,
  method: Method | "auto" = "auto",
): { peakMb: number; addedMb: number } {
  const source = `
    import { deserialize } from "node:v8";
    import { solve } from "pivotwise";
    ${DEFINE_PEAK}
    const before = peak();
    solve(deserialize(readFileSync(0)), { relax: true, method: "${method}" });
    console.log(JSON.stringify({ peakMb: peak(), addedMb: peak() - before }));`;
  const input = serialize({ ...model, columnNames: undefined, rowNames: undefined });
  return runInNewProcess(source, input) as { peakMb: number; addedMb: number };
}
