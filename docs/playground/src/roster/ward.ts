/** The data of a made-up hospital ward. */

export const SHIFTS = ["early", "late", "night"] as const;
export type Shift = (typeof SHIFTS)[number];
export type Duty = Shift | "off";

/** The nurses that each shift needs. */
export const NEED: Record<Shift, number> = { early: 2, late: 2, night: 1 };
export const MOST_DAYS_IN_A_ROW = 5;

const WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export const DAYS = [...WEEK, ...WEEK].map((weekday, id) => ({
  id,
  title: `${weekday} ${id + 1}`,
  isWeekend: id % WEEK.length >= 5,
}));
export type Day = (typeof DAYS)[number];

/** `shifts` is the contract's. `daysOff` are wishes, counted from 0. */
export const NURSES = [
  { name: "Ada", shifts: 10, daysOff: [4, 5, 6] },
  { name: "Ben", shifts: 10, daysOff: [0, 12, 13] },
  { name: "Cem", shifts: 9, daysOff: [5, 6, 9] },
  { name: "Dee", shifts: 9, daysOff: [2, 11, 12] },
  { name: "Eva", shifts: 9, daysOff: [5, 6, 7] },
  { name: "Fay", shifts: 8, daysOff: [3, 10, 13] },
  { name: "Gus", shifts: 8, daysOff: [5, 12, 13] },
  { name: "Hal", shifts: 7, daysOff: [1, 6, 8] },
];
export type Nurse = (typeof NURSES)[number];

/** A cell of the roster that the planner has decided. */
export interface Pin {
  nurse: Nurse;
  day: Day;
  duty: Duty;
}

/** The points that each flaw of a roster costs. */
export const PENALTIES = { overtime: 7, wish: 4, loneDay: 3, change: 1, nights: 2 };
