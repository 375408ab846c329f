import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { Sample } from "../run/series";
import { formatNumber, formatTick } from "./format";
import { listMarks } from "./logarithmic-axis";

interface Props {
  /** Bound and incumbent share a scale. Objective and infeasibility have one each. */
  isSearch: boolean;
  samples: Sample[];
}

const HEIGHT = 250;
const WHOLE_STEPS = Array.from({ length: 10 }, (_, power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power),
).flat();

export function Plot({ isSearch, samples }: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | null>(null);

  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const created = new uPlot(toOptions(isSearch, element.clientWidth), [[], [], []], element);
    plot.current = created;
    const observer = new ResizeObserver(() => {
      created.setSize({ width: element.clientWidth, height: HEIGHT });
    });
    observer.observe(element);
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.onchange = () => {
      created.redraw(false);
    };
    return () => {
      scheme.onchange = null;
      observer.disconnect();
      created.destroy();
    };
  }, [isSearch]);

  useLayoutEffect(() => {
    const columns = [1, 2].map((column) => samples.map((sample) => sample[column]));
    plot.current?.setData([samples.map(([iteration]) => iteration), ...columns]);
  }, [isSearch, samples]);

  return <div class="plot" ref={host} data-empty={samples.length === 0} />;
}

/** A canvas knows no style sheet, so each redraw looks its colours up. */
function colour(name: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

function marksOf({ data }: uPlot): number[] {
  return listMarks([...data[2]]);
}

function toOptions(isSearch: boolean, width: number): uPlot.Options {
  const axis = (stroke: string): uPlot.Axis => ({
    stroke: colour(stroke),
    grid: { stroke: colour("line"), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map(formatTick),
  });
  // Away from the pointer, the legend gives the latest figures.
  const value: uPlot.Series.Value = ({ data }, figure, series, index) =>
    formatNumber(index === null ? data[series][data[series].length - 1] : figure);
  const line = (label: string, stroke: string): uPlot.Series => ({
    label,
    value,
    stroke: colour(stroke),
    width: 2,
    points: { fill: colour(stroke) },
    ...(isSearch && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
  });
  const second = isSearch ? line("Incumbent", "second") : line("Infeasibility", "second");
  return {
    width,
    height: HEIGHT,
    cursor: { y: false },
    scales: {
      x: { time: false, range: (_, first, last) => [first, Math.max(last, first + 2)] },
      infeasibility: {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- Logarithmic. This enum exists only in uPlot's types.
        distr: 3,
        range: (plot) => [marksOf(plot)[0], Math.max(...marksOf(plot))],
        clamp: (_, __, least) => least,
      },
    },
    series: [
      { label: "Pivot", value },
      line(isSearch ? "Bound" : "Objective", "accent"),
      { ...second, dash: [6, 4], scale: isSearch ? "y" : "infeasibility" },
    ],
    axes: [
      { ...axis("muted"), incrs: WHOLE_STEPS, size: 28 },
      { ...axis(isSearch ? "muted" : "accent"), size: 58 },
      {
        ...axis("second"),
        show: !isSearch,
        scale: "infeasibility",
        // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- The right side. This enum exists only in uPlot's types.
        side: 1,
        grid: { show: false },
        size: 58,
        splits: marksOf,
        filter: (_, marks) => marks,
        values: (_, marks) => marks.map((mark, k) => (k === 0 ? "0" : formatTick(mark))),
      },
    ],
  };
}
