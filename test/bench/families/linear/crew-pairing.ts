import type { Model } from "pivotwise";
import { Builder, total } from "../builder";
import { Dice } from "../dice";
import { range, scaled } from "../numbers";

/** Flies each leg exactly once, in fractions of a great many candidate pairings, each a run of legs that lie close in time. */
export function crewPairing(seed: number, size: number): Model {
  const dice = new Dice(seed);
  const model = new Builder();
  const legs = scaled(200, Math.sqrt(size), 20);
  // A reserve crew can fly any leg, at a price.
  const pairingsByLeg = range(legs).map(() => [model.real(1000)]);
  for (let count = scaled(50_000, size, 100); count > 0; count--) {
    const gaps = range(dice.whole(2, 9)).map(() => dice.whole(1, Math.floor(legs / 10)));
    const pairing = model.real(dice.whole(100, 200) + 40 * gaps.length);
    let leg = dice.whole(0, legs - 1);
    for (const gap of gaps) pairingsByLeg[(leg = (leg + gap) % legs)].push(pairing);
  }
  for (const pairings of pairingsByLeg) model.equal(total(pairings), 1);
  return model.build();
}
