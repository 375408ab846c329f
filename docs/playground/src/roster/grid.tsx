import type { VNode } from "preact";
import type { Roster } from "./model";
import { DAYS, NURSES, type Day, type Nurse, type Pin } from "./ward";

interface Props {
  roster: Roster | undefined;
  /** True if the roster is from before the pins changed. */
  isStale: boolean;
  pins: readonly Pin[];
  onCell: (nurse: Nurse, day: Day) => void;
}

export function Grid({ roster, isStale, pins, onCell }: Props): VNode {
  const cell = (nurse: Nurse, day: Day) => {
    const pin = pins.find((each) => each.nurse === nurse && each.day === day);
    const duty = pin?.duty ?? roster?.dutyOf(nurse, day);
    const isWish = nurse.daysOff.includes(day.id);
    return (
      <td>
        <button
          class={`duty ${duty ?? ""} ${isWish ? "wish" : ""}`}
          aria-label={`${nurse.name}, ${day.title}: ${duty ?? "open"}${isWish ? ", wished off" : ""}`}
          aria-pressed={pin !== undefined}
          onClick={onCell.bind(null, nurse, day)}
        >
          {duty === "off" ? "–" : duty?.charAt(0).toUpperCase()}
        </button>
      </td>
    );
  };
  const load = (nurse: Nurse) =>
    roster ? DAYS.filter((day) => roster.dutyOf(nurse, day) !== "off").length : "–";

  return (
    <table class={isStale ? "grid stale" : "grid"} aria-label="Roster">
      <thead>
        <tr>
          <td />
          {NURSES.map(({ name }) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {DAYS.map((day) => (
          <tr>
            <th scope="row" class={day.isWeekend ? "weekend" : undefined}>
              {day.title}
            </th>
            {NURSES.map((nurse) => cell(nurse, day))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Shifts</th>
          {NURSES.map((nurse) => (
            <td>
              {load(nurse)}/{nurse.shifts}
            </td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}
