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
/** A log's first line comes after this long, and then one at this interval. */
const FIRST_LOG_MS = 3000;
const LOG_INTERVAL_MS = 5000;

/** On standard error: one line that is redrawn if that is a terminal, and otherwise a log. */
export class ProgressLine {
  /** Undefined when nothing is drawn, so that the solve builds no events. */
  readonly listener: ((event: SolveEvent) => void) | undefined;
  private readonly startMs = performance.now();
  private latest: PivotEvent | InteriorEvent | undefined = undefined;
  private search: SearchStatistics | undefined = undefined;
  private incumbent: number | undefined = undefined;
  private isInterior = false;
  private isDrawn = false;
  private nextLogMs = FIRST_LOG_MS;

  constructor(private readonly terminal: Terminal | undefined) {
    if (!terminal || terminal.isQuiet) return;
    this.listener = (event) => {
      if (event.type === "pivot" || event.type === "interior") this.latest = event;
      if (event.type === "incumbent") this.incumbent = event.objective;
      if (event.type === "incumbent" || event.type === "bound") this.search = event;
      this.isInterior = event.type === "interior";
    };
  }

  draw(): void {
    const { terminal, latest, search, incumbent } = this;
    if (!terminal || terminal.isQuiet) return;
    const { progressWidth } = terminal;
    const elapsedMs = performance.now() - this.startMs;
    if (progressWidth === undefined && elapsedMs < this.nextLogMs) return;
    this.nextLogMs = elapsedMs + LOG_INTERVAL_MS;
    const parts = [formatDuration(elapsedMs)];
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
    const line = parts.join("  ");
    this.isDrawn = progressWidth !== undefined;
    terminal.note(
      progressWidth === undefined ? `${line}\n` : ERASE_LINE + line.slice(0, progressWidth - 1),
    );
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
