/** Keeping a long solve visible and stoppable. */
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Run } from "../run/driver";
import type { InteriorEvent, PivotEvent, SolveEvent } from "../run/events";
import type { SearchStatistics } from "../run/integer-result";
import { formatDuration, formatNumber } from "./format";
import type { Terminal } from "./terminal";

/** How often the line is redrawn and Ctrl-C is heard. */
const SLICE_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line on standard error, drawn only if that is a terminal. */
export class ProgressLine {
  /** Undefined when nothing is drawn, so that the solve builds no events. */
  readonly listener: ((event: SolveEvent) => void) | undefined;
  private readonly startMs = performance.now();
  private latest: PivotEvent | InteriorEvent | undefined = undefined;
  private search: SearchStatistics | undefined = undefined;
  private incumbent: number | undefined = undefined;
  private isInterior = false;
  private isDrawn = false;

  constructor(private readonly terminal: Terminal | undefined) {
    if (terminal?.progressWidth === undefined) return;
    this.listener = (event) => {
      if (event.type === "pivot" || event.type === "interior") this.latest = event;
      if (event.type === "incumbent") this.incumbent = event.objective;
      if (event.type === "incumbent" || event.type === "bound") this.search = event;
      this.isInterior = event.type === "interior";
    };
  }

  draw(): void {
    const { terminal, latest, search, incumbent } = this;
    if (terminal?.progressWidth === undefined) return;
    const parts = [formatDuration(performance.now() - this.startMs)];
    if (search && !this.isInterior) {
      parts.push(
        `pivot ${latest?.iteration ?? 0}`,
        `node ${search.nodes}`,
        `bound ${formatNumber(search.bound)}`,
      );
      if (incumbent !== undefined) {
        parts.push(`best ${formatNumber(incumbent)}`, `gap ${formatNumber(100 * search.gap, 3)}%`);
      }
    } else if (latest) {
      if (latest.type === "pivot") parts.push(`pivot ${latest.iteration}`, `phase ${latest.phase}`);
      else parts.push(`interior ${latest.interiorIteration}`, `gap ${formatNumber(latest.gap, 2)}`);
      parts.push(`objective ${formatNumber(latest.objective)}`);
      parts.push(`infeasibility ${formatNumber(latest.infeasibility, 3)}`);
    }
    terminal.note(ERASE_LINE + parts.join("  ").slice(0, terminal.progressWidth - 1));
    this.isDrawn = true;
  }

  erase(): void {
    if (this.isDrawn) this.terminal?.note(ERASE_LINE);
  }
}

/** The first Ctrl-C stops the solve, which still gives a result. A second ends the process. */
export async function runInterruptibly<Value>(
  run: Run<Value>,
  progress: ProgressLine,
  terminal: Terminal,
): Promise<Value> {
  const interruption = new AbortController();
  const release = terminal.onInterrupt(() => {
    interruption.abort();
  });
  try {
    for (;;) {
      const result = interruption.signal.aborted ? run.stop() : run.advance(SLICE_MS);
      if (result !== undefined) return result;
      progress.draw();
      await nextTurn();
    }
  } finally {
    release();
    progress.erase();
  }
}
