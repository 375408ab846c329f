import { withoutDrift } from "../views/noise";

/** A pivot's number, and two figures at that pivot. */
export type Sample = [iteration: number, first: number | null, second: number | null];

const MOST_SAMPLES = 2000;

/** Samples for a plot, in bounded memory: when it is full, every other one goes. The latest stays. */
export class Series {
  private kept: Sample[] = [];
  private latest: Sample | undefined = undefined;
  private stride = 1;
  private count = 0;

  /** A later sample of the same pivot replaces the earlier one. */
  add(iteration: number, first: number | undefined, second: number | undefined): void {
    if (this.latest && this.latest[0] !== iteration) this.keep(this.latest);
    this.latest = [iteration, finiteOrGap(first), finiteOrGap(second)];
  }

  samples(): Sample[] {
    const all = this.latest ? [...this.kept, this.latest] : [];
    const [first, second] = [1, 2].map((column) => {
      const size = Math.max(...all.map((sample) => Math.abs(sample[column] ?? 0)));
      return all.map(({ [column]: value }) => value && withoutDrift(value, size));
    });
    return all.map(([iteration], k) => [iteration, first[k], second[k]]);
  }

  private keep(sample: Sample): void {
    if (this.count++ % this.stride === 0) this.kept.push(sample);
    if (this.kept.length < MOST_SAMPLES) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}

function finiteOrGap(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}
