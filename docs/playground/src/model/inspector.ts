/** A worker that reads models, checks proofs and replays chosen pivots, so that a large one never holds up the page. */
import { expose } from "comlink";
import { loadModel, ParseError, verify, type NamedModel } from "pivotwise";
import { replay } from "../lesson/replay";

export interface Finding {
  severity: "error" | "warning";
  message: string;
  /** Counted from 1, like `column`. */
  line?: number;
  column?: number;
}

/** Without a model, the last finding is the error. */
export interface Reading {
  model?: NamedModel;
  findings: Finding[];
}

async function read(source: string | Blob): Promise<Reading> {
  const findings: Finding[] = [];
  try {
    const model = await loadModel(source, {
      onWarning: (warning) => findings.push({ severity: "warning", ...warning }),
    });
    return { model, findings };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const place = error instanceof ParseError && { line: error.line, column: error.column };
    return { findings: [...findings, { severity: "error", message: error.message, ...place }] };
  }
}

const inspector = { read, verify, replay };
export type Inspector = typeof inspector;

expose(inspector);
