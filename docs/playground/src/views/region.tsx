import { scaleLinear } from "d3-scale";
import type { NamedModel, Result } from "pivotwise";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { hasSpecials } from "../run/approach";
import { formatNumber, formatTick } from "./format";
import { between, clip, contains, corners, edgeIn, findLandmarks, frame, mix } from "./geometry";
import { toHalfPlanes, type Box, type Point } from "./geometry";
import { withoutDrift } from "./noise";

interface Props {
  model: NamedModel;
  /** The basic solutions so far. Those after `shown` are not drawn. */
  path: number[][];
  shown: number;
  result: Result | undefined;
}

const [WIDTH, HEIGHT] = [380, 290];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, WIDTH - 10, 6, HEIGHT - 38];
const MOST_CONSTRAINTS = 50;
const MOST_LABELS = 8;
const MOST_WHOLE_POINTS = 1500;

/** With special constraints the region is no polygon. */
export function canDraw(model: NamedModel): boolean {
  return (
    model.cost.length === 2 && model.rowLower.length <= MOST_CONSTRAINTS && !hasSpecials(model)
  );
}

/** The feasible region, the path through it, and the objective's level line at the latest point. */
export function Region({ model, path, shown, result }: Props): VNode {
  const planes = useMemo(() => toHalfPlanes(model), [model]);
  const landmarks = useMemo(() => findLandmarks(planes), [planes]);
  const answer = result && "x" in result && result.x ? [toPoint(result.x)] : [];
  const visited = [...path.slice(0, shown + 1).map(toPoint), ...answer];
  const current = visited.at(-1);

  const box = frame([...landmarks, ...path.map(toPoint), ...answer], planes);
  const outline = corners(box);
  const x = scaleLinear([box.from[0], box.to[0]], [LEFT, RIGHT]);
  const y = scaleLinear([box.from[1], box.to[1]], [BOTTOM, TOP]);
  const place = (point: Point): Point => [x(point[0]), y(point[1])];
  const trace = (points: Point[] = []) => points.map(place).join(" ");
  const dot = (point: Point, kind: string, radius: number) => (
    <circle class={kind} cx={x(point[0])} cy={y(point[1])} r={radius} />
  );

  const region = clip(outline, planes);
  const level = current && model.cost[0] * current[0] + model.cost[1] * current[1];
  const hasLevel = level !== undefined && model.cost.some((cost) => cost !== 0);
  const [across, up] = model.columnNames;
  const where = current
    ?.map((value, j) => formatNumber(withoutDrift(value, box.to[j] - box.from[j]), 5))
    .map((text, j) => `${model.columnNames[j]} = ${text}`);

  return (
    <figure class="region">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${up} against ${across}`}>
        <marker id="arrow" viewBox="0 0 6 6" refX="6" refY="3" markerWidth="4" orient="auto">
          <path d="M0 0 6 3 0 6z" />
        </marker>
        {x.ticks(5).map((tick) => (
          <g transform={`translate(${x(tick)})`}>
            <line class="grid" y1={TOP} y2={BOTTOM} />
            <text y={BOTTOM + 15}>{formatTick(tick)}</text>
          </g>
        ))}
        {y.ticks(5).map((tick) => (
          <g transform={`translate(0 ${y(tick)})`}>
            <line class="grid" x1={LEFT} x2={RIGHT} />
            <text class="end" x={LEFT - 5} y={4}>
              {formatTick(tick)}
            </text>
          </g>
        ))}
        <text transform={`translate(${(LEFT + RIGHT) / 2} ${HEIGHT - 5})`}>{across}</text>
        <text transform={`translate(11 ${(TOP + BOTTOM) / 2}) rotate(-90)`}>{up}</text>
        <polygon class="feasible" points={trace(region)} />
        {planes.map((plane) => {
          const edge = edgeIn(outline, plane);
          const isLabelled = plane.name !== undefined && model.rowNames.length <= MOST_LABELS;
          return (
            edge && (
              <g>
                <polyline class="edge" points={trace(edge)} />
                <polyline class="face" points={trace(edgeIn(region, plane))} />
                {isLabelled && <text transform={along(edge.map(place))}>{plane.name}</text>}
              </g>
            )
          );
        })}
        {model.integer?.every(Boolean) &&
          listWholePoints(box)
            .filter((point) => contains(planes, point))
            .map((point) => dot(point, "whole", 1.5))}
        {hasLevel && (
          <polyline
            class="level"
            points={trace(edgeIn(outline, between(toPoint(model.cost), -Infinity, level)[0]))}
          />
        )}
        <polyline class="path" points={trace(visited)} />
        {result?.status === "unbounded" && (
          <polyline class="ray" points={trace(followRay(answer[0], toPoint(result.ray), box))} />
        )}
        {visited.map((point) => dot(point, "vertex", 3.5))}
        {current && dot(current, "current", 6)}
      </svg>
      <figcaption class="note">
        {region.length === 0 && "No point is feasible. "}
        {where && `At ${where.join(", ")}. `}
        {hasLevel && "The objective is level along the dashes."}
      </figcaption>
    </figure>
  );
}

function toPoint(values: ArrayLike<number>): Point {
  return [values[0], values[1]];
}

/** Sets a label along a line, near its upper end, which is mostly clear of the region. */
function along([from, to]: Point[]): string {
  const [x, y] = mix(from, to, from[1] < to[1] ? 0.2 : 0.8);
  const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return `translate(${x} ${y}) rotate(${degrees}) translate(0 -5)`;
}

/** From a point to the edge of the box. */
function followRay(start: Point, ray: Point, { from, to }: Box): Point[] {
  const room = ray.map((rate, j) =>
    rate === 0 ? Infinity : ((rate > 0 ? to : from)[j] - start[j]) / rate,
  );
  const length = Math.min(...room);
  return [start, [start[0] + length * ray[0], start[1] + length * ray[1]]];
}

/** Empty where they would be too many to tell apart. */
function listWholePoints({ from, to }: Box): Point[] {
  const [left, bottom] = from.map(Math.ceil);
  const [columns, rows] = [Math.floor(to[0]) - left + 1, Math.floor(to[1]) - bottom + 1];
  const length = columns * rows <= MOST_WHOLE_POINTS ? columns * rows : 0;
  return Array.from({ length }, (_, k) => [left + (k % columns), bottom + Math.floor(k / columns)]);
}
