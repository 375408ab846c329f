/**
 * Checks a call's arguments and takes a copy of them, so that the caller may change or reuse its
 * problem while the job waits, and keeps its arrays when the copy's are transferred.
 */
import {
  OptionError,
  type Model,
  type NamedModel,
  type Problem,
  type ReadOptions,
  type SolveEvent,
  type SolveOptions,
  type WarningOptions,
} from "@pivotwise/core";
import {
  checkListener,
  checkOptionKeys,
  copyData,
  READ_OPTION_KEYS,
  refuseOption,
  takeProblem,
  toLimit,
} from "@pivotwise/core/internal";
import { Answering } from "./answering";
import type { JobEvent, JobKind } from "./jobs";
import { nodeBuiltin } from "./node-builtins";
import type { Submission } from "./pool";
import type { JobRequest, WarningEvent } from "./protocol";

/** The text or the bytes of an MPS, LP or JSON file. Bytes may be gzipped. */
export type ModelFile = string | Uint8Array | ArrayBuffer | Blob;

/** A model file always has names. */
export type ProblemOf<Given> = Given extends ModelFile ? NamedModel : Given;

/** The options of every kind of job. Those of the reader apply where a `ModelFile` is given. */
export interface JobOptions extends ReadOptions {
  /** Stops the job, whether queued or running, and rejects its promise with the signal's reason. */
  signal?: AbortSignal;
  /** For a "good enough" button: ends the job as a time limit would, so that it resolves with the best that it has. */
  stopSignal?: AbortSignal;
  /** How long `lazyConstraints` may take over one candidate before the job is rejected. Default 10,000. */
  lazyTimeoutMs?: number;
  /**
   * Gets every event, in order, before the result. If it returns a promise, the next event and the
   * solve wait for it. If it throws, the job stops and rejects with that error.
   */
  onEvent?: (event: SolveEvent) => unknown;
}

/** Those that every kind of job takes, beside the reader's and `onEvent`. */
export const JOB_OPTION_KEYS = ["signal", "stopSignal", "lazyTimeoutMs"];

const DEFAULT_LAZY_TIMEOUT_MS = 10_000;

export interface Call {
  kind: JobKind;
  /** The options that this kind of job adds to `JobOptions`. */
  optionKeys: readonly string[];
  input: Problem | ModelFile;
  options: JobOptions & Pick<SolveOptions, "lazyConstraints">;
}

/** Queues a job and gives its value. */
export type Submit = <Value>(call: Call) => Promise<Value>;

export function toSubmission(call: Call, crossesThreads: boolean): Submission {
  checkOptionKeys(call.options, [
    ...call.optionKeys,
    ...READ_OPTION_KEYS,
    ...JOB_OPTION_KEYS,
    "onEvent",
  ]);
  const { signal, stopSignal, onEvent, onWarning, strict, ...others } = call.options;
  const { lazyConstraints, lazyTimeoutMs = DEFAULT_LAZY_TIMEOUT_MS, ...rest } = others;
  checkSignal("signal", signal);
  checkSignal("stopSignal", stopSignal);
  checkListener(lazyConstraints, "lazyConstraints");
  toLimit("lazyTimeoutMs", lazyTimeoutMs);
  checkListener(onEvent);
  checkListener(onWarning, "onWarning");
  const options: Record<string, unknown> = {};
  const readOptions: Record<string, unknown> = { strict };
  for (const [key, value] of Object.entries(rest)) {
    const group = call.optionKeys.includes(key) ? options : readOptions;
    group[key] = copyOption(key, value, crossesThreads);
  }
  const source = copySource(call.input, { onWarning, strict });
  return {
    request: {
      kind: call.kind,
      source,
      options,
      readOptions,
      watched: onEvent !== undefined,
      hasLazyConstraints: lazyConstraints !== undefined,
    },
    signal,
    stopSignal,
    answering: lazyConstraints && new Answering(lazyConstraints, lazyTimeoutMs),
    onEvent: (event) =>
      isWarning(event) ? onWarning?.(event.warning) : onEvent?.(event as SolveEvent),
  };
}

/** A Blob that Node's workers cannot be sent, such as one of jsdom. */
export function isForeignBlob(input: unknown): input is Blob {
  const own = nodeBuiltin("node:buffer")?.Blob;
  return (
    !!own && /Blob|File/.test(Object.prototype.toString.call(input)) && !(input instanceof own)
  );
}

function isWarning(event: JobEvent): event is WarningEvent {
  return event.type === "warning";
}

function checkSignal(option: string, signal: unknown): void {
  const given = signal as Partial<AbortSignal> | null | undefined;
  if (given !== undefined && typeof given?.addEventListener !== "function") {
    refuseOption(option, "an AbortSignal", given);
  }
}

function copyOption(key: string, value: unknown, crossesThreads: boolean): unknown {
  try {
    return copyData(value);
  } catch (cause) {
    if (!crossesThreads) return value;
    throw new OptionError(
      `Option "${key}" cannot be sent to a worker, which takes only plain data, not functions. ` +
        `A solver made with "workers: 0" takes it.`,
      { cause },
    );
  }
}

function copySource(input: Problem | ModelFile, warnings: WarningOptions): JobRequest["source"] {
  // Unlike `instanceof`, the tag also knows a value from another frame or realm.
  switch (Object.prototype.toString.call(input)) {
    case "[object String]":
    case "[object Blob]":
    case "[object File]":
      return input as string | Blob;
    case "[object Uint8Array]":
      return new Uint8Array(input as Uint8Array);
    case "[object ArrayBuffer]":
      return new Uint8Array((input as ArrayBuffer).slice(0));
  }
  const model = takeProblem(input as Problem, warnings);
  return "matrix" in (input as Problem) ? copyModel(model) : model;
}

function copyModel(model: Model): Model {
  const { matrix, integer, semiContinuous, tieBreakers, columnNames, rowNames } = model;
  return {
    ...model,
    cost: model.cost.slice(),
    columnLower: model.columnLower.slice(),
    columnUpper: model.columnUpper.slice(),
    rowLower: model.rowLower.slice(),
    rowUpper: model.rowUpper.slice(),
    matrix: {
      start: matrix.start.slice(),
      index: matrix.index.slice(),
      value: matrix.value.slice(),
    },
    // A Node Buffer's `slice` shares its memory.
    integer: integer && new Uint8Array(integer),
    semiContinuous: semiContinuous && new Uint8Array(semiContinuous),
    tieBreakers: tieBreakers?.map((costs) => costs.slice()),
    columnNames: columnNames?.slice(),
    rowNames: rowNames?.slice(),
  };
}
