/** What a worker exposes through comlink, and the form of a batch on the way back. */
import { transfer } from "comlink";
import { packError, unpackError, type PackedError } from "./packed-error";
import { packEvents, unpackEvents, type PackedEvents } from "./packed-events";
import type { Batch, JobEnd, JobRunner } from "./protocol";

export interface Greeting {
  /** Of the package that the worker's script came from. */
  version: string;
  /** True for a Web Worker, whose death only a lock can tell. */
  diesSilently: boolean;
}

export interface WorkerInterface extends JobRunner<PackedBatch> {
  greet(): Promise<Greeting>;
  /** Gives the name of a Web Lock that the worker then holds, if it can. */
  holdLock(): Promise<string | undefined>;
  releaseLock(): Promise<void>;
}

export interface PackedBatch {
  events?: PackedEvents;
  ending?: JobEnd<PackedError>;
}

/** Smaller arrays are copied, which costs next to nothing. */
const LEAST_TRANSFER_BYTES = 65_536;

export function packBatch({ events, ending }: Batch): PackedBatch {
  const packed = {
    events: events.length > 0 ? packEvents(events) : undefined,
    ending: ending && "error" in ending ? { error: packError(ending.error) } : ending,
  };
  return ending && "value" in ending ? giveAway(packed, ending.value) : packed;
}

export function unpackBatch({ events, ending }: PackedBatch): Batch {
  return {
    events: events ? unpackEvents(events) : [],
    ending: ending && "error" in ending ? { error: unpackError(ending.error) } : ending,
  };
}

/** Marks `message` so that the large arrays of `owned`, which nothing else may use, move with it. */
export function giveAway<Message>(message: Message, owned: unknown): Message {
  const buffers = new Set<ArrayBufferLike>();
  const collect = (value: unknown): void => {
    if (ArrayBuffer.isView(value)) {
      if (value.buffer.byteLength >= LEAST_TRANSFER_BYTES) buffers.add(value.buffer);
    } else if (typeof value === "object" && value !== null && !Array.isArray(value)) {
      Object.values(value).forEach(collect);
    }
  };
  collect(owned);
  return transfer(message, [...buffers]);
}
