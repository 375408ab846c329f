/** What the entries share: from a problem and options to a driver, and from a driver to a generator. */
import type { Model, Problem } from "../model/problem";
import { takeProblem } from "../model/to-model";
import { toSettings } from "../run/check-options";
import { Driver } from "../run/driver";
import type { SolveEvent } from "../run/events";
import { Monitor } from "../run/monitor";
import type { Settings, SolveOptions } from "../run/options";
import type { Resumable } from "../run/resumable";

type Begin<Value> = (model: Model, settings: Settings, monitor: Monitor) => Resumable<Value>;

export function createDriver<Value>(
  begin: Begin<Value>,
  problem: Problem,
  options?: SolveOptions,
  onEvent?: (event: SolveEvent) => void,
): Driver<Value> {
  const model = takeProblem(problem, options);
  const settings = toSettings(options, model);
  const monitor = new Monitor(settings, onEvent);
  return new Driver(begin(model, settings, monitor), monitor);
}

/** Bad input throws here, and not at the first step. */
export function createSteps<Value>(
  begin: Begin<Value>,
  problem: Problem,
  options?: SolveOptions,
): Generator<SolveEvent, Value, undefined> {
  const events: SolveEvent[] = [];
  const driver = createDriver(begin, problem, options, (event) => events.push(event));
  return (function* () {
    try {
      for (;;) {
        const result = driver.advance(0);
        yield* events.splice(0);
        if (result) return result;
      }
    } finally {
      driver.discard();
    }
  })();
}
