import type { Command } from "pivotwise/reactive";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ReplaySubject, Subject, type Subscription } from "rxjs";
import type { Source } from "../model/source";
import type { Settings } from "./settings";
import { watchSolve, type RunState } from "./watch-solve";

export type Mode =
  "ready" | "running" | "paused" | "choosing" | "stopping" | "analysing" | "cancelled" | "ended";

export interface Run {
  mode: Mode;
  state: RunState | undefined;
  /** Starts a solve first, unless one is running or paused. */
  send: (command: Command) => void;
  /** Gives the entering columns of all the pivots that the user has chosen. */
  choose: (picks: number[]) => void;
  /** A search ends with its best solution. Anything else is dropped. */
  cancel: () => void;
}

interface Job {
  control: Subject<Command>;
  picks: Subject<number[]>;
  stopOn: Subject<void>;
  subscription: Subscription;
}

/** The solve of this source with these settings. A change to either discards it. */
export function useRun(source: Source, settings: Settings): Run {
  const [mode, setMode] = useState<Mode>("ready");
  const [state, setState] = useState<RunState>();
  const job = useRef<Job | null>(null);
  const isSolving = mode === "running" || mode === "paused";

  useLayoutEffect(
    () => () => {
      job.current?.subscription.unsubscribe();
      setMode("ready");
      setState(undefined);
    },
    [source, settings],
  );

  const start = (): Job => {
    job.current?.subscription.unsubscribe();
    const inputs = {
      // Commands that come while the model is still being read must not be lost.
      control: new ReplaySubject<Command>(),
      picks: new Subject<number[]>(),
      stopOn: new Subject<void>(),
    };
    setState(undefined);
    const subscription = watchSolve(source, settings, inputs).subscribe({
      next: (next) => {
        setState(next);
        if (next.progress?.result) setMode("analysing");
        else if (next.turn) setMode("choosing");
      },
      complete: () => {
        setMode("ended");
      },
    });
    return { ...inputs, subscription };
  };

  return {
    mode,
    state,
    send(command) {
      if (!isSolving || !job.current || job.current.subscription.closed) job.current = start();
      job.current.control.next(command);
      setMode(command === "resume" ? "running" : "paused");
    },
    choose(picks) {
      job.current?.picks.next(picks);
    },
    cancel() {
      if (!job.current || job.current.subscription.closed || mode === "stopping") return;
      const keepsBest = isSolving && state?.isSearch;
      if (keepsBest) job.current.stopOn.next();
      else job.current.subscription.unsubscribe();
      setMode(keepsBest ? "stopping" : "cancelled");
    },
  };
}
