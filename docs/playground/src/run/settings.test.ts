import { expect, test } from "vitest";
import { DEFAULT_SETTINGS, toSettings } from "./settings";

test("valid settings come back as they are", () => {
  const settings = { method: "revised", pivotRule: "byHand", relax: true, timeLimit: "2.5" };
  expect(toSettings(JSON.parse(JSON.stringify(settings)))).toEqual(settings);
});

test.each([null, 7, { method: "toString", pivotRule: ["bland"], relax: 1, timeLimit: "-1" }])(
  "%j gives the defaults",
  (given) => {
    expect(toSettings(given)).toEqual(DEFAULT_SETTINGS);
  },
);
