/** One file, so that the site is built and the browser started once. */
import { describe } from "vitest";
import { skipsBrowser } from "../support/browser";
import { answers } from "./behaviours/answers";
import { editing } from "./behaviours/editing";
import { keeping } from "./behaviours/keeping";
import { layout } from "./behaviours/layout";
import { lesson } from "./behaviours/lesson";
import { manual } from "./behaviours/manual";
import { roster } from "./behaviours/roster";
import { running } from "./behaviours/running";

describe.skipIf(skipsBrowser)("the playground", () => {
  describe("editing", editing);
  describe("running", running);
  describe("answers", answers);
  describe("the lesson", lesson);
  describe("keeping and sharing", keeping);
  describe("layout", layout);
  describe("the roster", roster);
  describe("the manual", manual);
});
