/** The roster as an integer model. */
import { createProblem, sum, type ProblemBuilder, type Readable, type Relation } from "pivotwise";
import { DAYS, MOST_DAYS_IN_A_ROW, NEED, NURSES, PENALTIES, SHIFTS } from "./ward";
import type { Day, Duty, Nurse, Pin } from "./ward";

export interface Roster {
  dutyOf: (nurse: Nurse, day: Day) => Duty;
}

export interface RosterModel {
  plan: ProblemBuilder;
  read: (solution: Readable) => Roster;
  /** A sentence for each row that must hold, by its name, to explain a conflict with. */
  rules: Map<string, string>;
}

export function buildModel(pins: readonly Pin[]): RosterModel {
  const plan = createProblem();
  const works = plan.variables("works", [NURSES, DAYS, SHIFTS], { binary: true });
  const onDuty = (nurse: Nurse, day: Day) => sum(SHIFTS, (shift) => works(nurse, day, shift));
  const before = (day: Day) => DAYS[day.id - 1];
  const after = (day: Day) => DAYS[day.id + 1];

  const rules = new Map<string, string>();
  const demand = (sentence: string, relation: Relation) =>
    rules.set(plan.constraint(`rule${rules.size}`, relation).name, sentence);

  for (const { nurse, day, duty } of pins) {
    const held = duty === "off" ? onDuty(nurse, day).equals(0) : works(nurse, day, duty).equals(1);
    demand(`You pinned ${nurse.name} on ${day.title} as ${duty}.`, held);
  }
  for (const day of DAYS) {
    for (const shift of SHIFTS) {
      const staff = sum(NURSES, (nurse) => works(nurse, day, shift));
      demand(`The ${shift} shift of ${day.title} takes ${NEED[shift]}.`, staff.equals(NEED[shift]));
    }
    for (const nurse of NURSES) {
      demand(
        `${nurse.name} works at most one shift on ${day.title}.`,
        onDuty(nurse, day).atMost(1),
      );
      if (day.id > 0) {
        const daytime = works(nurse, day, "early").plus(works(nurse, day, "late"));
        demand(
          `After a night, ${nurse.name} cannot work in the daytime of ${day.title}.`,
          works(nurse, before(day), "night").plus(daytime).atMost(1),
        );
      }
      const run = DAYS.slice(day.id, day.id + MOST_DAYS_IN_A_ROW + 1);
      if (run.length > MOST_DAYS_IN_A_ROW) {
        demand(
          `From ${day.title}, ${nurse.name} works at most ${MOST_DAYS_IN_A_ROW} days in a row.`,
          sum(run, (each) => onDuty(nurse, each)).atMost(MOST_DAYS_IN_A_ROW),
        );
      }
    }
  }

  plan.constraints(
    "contract",
    [NURSES],
    (nurse) => sum(DAYS, (day) => onDuty(nurse, day)).atMost(nurse.shifts),
    { penalty: PENALTIES.overtime },
  );
  plan.constraints(
    "noLoneDay",
    [NURSES, DAYS.slice(1, -1)],
    (nurse, day) =>
      onDuty(nurse, day).atMost(onDuty(nurse, before(day)).plus(onDuty(nurse, after(day)))),
    { penalty: PENALTIES.loneDay },
  );
  plan.constraints(
    "noEarlyAfterLate",
    [NURSES, DAYS.slice(1)],
    (nurse, day) =>
      works(nurse, before(day), "late")
        .plus(works(nurse, day, "early"))
        .atMost(1),
    { penalty: PENALTIES.change },
  );
  const deniedWishes = sum(NURSES, (nurse) => sum(nurse.daysOff, (id) => onDuty(nurse, DAYS[id])));
  const mostNights = plan.max(
    NURSES.map((nurse) => sum(DAYS, (day) => works(nurse, day, "night"))),
  );
  plan.minimize(deniedWishes.times(PENALTIES.wish).plus(mostNights.times(PENALTIES.nights)));

  const read = (solution: Readable): Roster => {
    const { value } = plan.read(solution);
    return {
      dutyOf: (nurse, day) => SHIFTS.find((shift) => value(works(nurse, day, shift))) ?? "off",
    };
  };
  return { plan, read, rules };
}
