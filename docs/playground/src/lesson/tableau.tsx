import type { Snapshot } from "pivotwise";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Head, Scroller } from "../views/table";
import { formatFraction } from "./fraction";
import { isClearingOut } from "./reasons";
import { listRatios, type Entering } from "./ratio-test";
import "./tableau.css";

interface Props {
  title: string;
  snapshot: Snapshot;
  /** It is marked, and brings the ratios. */
  entering?: Entering;
  /** The position of the pivot in that column. */
  leaving?: number;
  /** Makes buttons of the reduced costs outside the basis. */
  onColumn?: (column: number) => void;
  /** Makes buttons of the entering column's entries. */
  onRow?: (position: number) => void;
}

/** A tableau, or B⁻¹ with the entering column beside it and the reduced costs in a table of their own. */
export function Tableau({ title, snapshot, entering, leaving, onColumn, onRow }: Props): VNode {
  const { basis, basicValues, tableau, inverse = [] } = snapshot;
  const labels = snapshot.columns.map(({ label }) => label);
  const ratios = entering && !isClearingOut(snapshot) && listRatios(snapshot, entering);
  const beside = !tableau && entering;
  const host = useRef<HTMLDivElement>(null);

  // Brings the entering column into view. `scrollIntoView` would also move the page.
  useLayoutEffect(() => {
    for (const scroller of host.current?.querySelectorAll(".scroller") ?? []) {
      const cell = scroller.querySelector<HTMLElement>(".entering");
      if (cell)
        scroller.scrollLeft = cell.offsetLeft - (scroller.clientWidth - cell.offsetWidth) / 2;
    }
  }, [snapshot, entering?.column]);

  const pivotCell = (value: number, position: number) => {
    const text = formatFraction(value);
    const pick = onRow && toButton(text, `Let ${labels[basis[position]]} leave`, onRow, position);
    const mark = position === leaving && <mark title="The pivot">{text}</mark>;
    return <td class="entering">{pick ?? (mark || text)}</td>;
  };
  const body = (tableau ?? inverse).map((entries, position) => (
    <tr class={position === leaving ? "leaving" : undefined}>
      <th scope="row">{labels[basis[position]]}</th>
      {entries.map((value, j) =>
        tableau && j === entering?.column ? pivotCell(value, position) : toCell(value),
      )}
      {beside && pivotCell(beside.entries[position], position)}
      <td class="value">{formatFraction(basicValues[position])}</td>
      {ratios && <td>{ratios[position] === Infinity ? "–" : formatFraction(ratios[position])}</td>}
    </tr>
  ));
  const costs = (
    <tr>
      <th scope="row">c − z</th>
      {snapshot.reducedCosts.map(formatFraction).map((text, j) => (
        <td class={j === entering?.column ? "entering" : undefined}>
          {onColumn && !basis.includes(j)
            ? toButton(text, `Let ${labels[j]} enter`, onColumn, j)
            : text}
        </td>
      ))}
      <td class="value">{formatFraction(snapshot.cost)}</td>
      {tableau && ratios && <td />}
    </tr>
  );
  const headings = tableau
    ? labels
    : [...snapshot.rows, ...(beside ? [labels[beside.column]] : [])];
  return (
    <div class="tableau" ref={host}>
      <Scroller title={title}>
        <Head labels={[title, ...headings, "Value", ...(ratios ? ["Ratio"] : [])]} />
        <tbody>{body}</tbody>
        {tableau && <tfoot>{costs}</tfoot>}
      </Scroller>
      {!tableau && (
        <Scroller title={`${title}: reduced costs`}>
          <Head labels={["Column", ...labels, "Cost"]} />
          <tbody>{costs}</tbody>
        </Scroller>
      )}
    </div>
  );
}

function toCell(value: number): VNode {
  return <td>{formatFraction(value)}</td>;
}

function toButton(
  text: string,
  action: string,
  onPick: (index: number) => void,
  index: number,
): ComponentChildren {
  return (
    <button aria-label={`${text}: ${action}`} title={action} onClick={onPick.bind(null, index)}>
      {text}
    </button>
  );
}
