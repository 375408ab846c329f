/** Who holds a workspace, and for how long. */
import { takeWorkspace } from "../kernels/arenas";
import { Workspace } from "../kernels/workspace";
import type { Model } from "../model/problem";
import type { Resumable } from "./resumable";

export interface Lease {
  workspace: Workspace;
  release: () => void;
}

/** A workspace with ample room for presolving and solving `model`, fill-in included. */
export function leaseWorkspace(model: Model): Lease {
  const lines = model.cost.length + model.rowLower.length;
  const workspace = takeWorkspace(1500 * (lines + model.matrix.index.length));
  return {
    workspace,
    release() {
      workspace.release();
    },
  };
}

/** The use of a workspace that someone else will release. */
export function borrow(workspace: Workspace): Lease {
  return { workspace, release: () => undefined };
}

/** Runs `work` in a workspace, and gives that up afterwards. */
export function* withWorkspace<Value>(
  model: Model,
  work: (workspace: Workspace) => Resumable<Value>,
): Resumable<Value> {
  const { workspace, release } = leaseWorkspace(model);
  try {
    return yield* work(workspace);
  } finally {
    release();
  }
}

const MOST_LASTING_MEMORIES = 16;
let lastingMemories = 0;
let abandoned: FinalizationRegistry<undefined> | undefined;

/**
 * A workspace that outlives a solve. A host allows only so many WebAssembly memories, and nobody need
 * dispose of a session, so only a few hold one at a time. The others do the same arithmetic in JavaScript.
 */
export function leaseLastingWorkspace(model: Model): Lease {
  if (lastingMemories >= MOST_LASTING_MEMORIES || typeof FinalizationRegistry !== "function")
    return borrow(new Workspace());
  const { workspace, release } = leaseWorkspace(model);
  const registry = (abandoned ??= new FinalizationRegistry(() => lastingMemories--));
  lastingMemories++;
  registry.register(workspace, undefined, workspace);
  return {
    workspace,
    release() {
      if (registry.unregister(workspace)) lastingMemories--;
      release();
    },
  };
}
