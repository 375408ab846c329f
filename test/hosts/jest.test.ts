/** Needs a build, which `npm test` makes. */
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { node } from "../packaging/sandbox";

test("the built package works under Jest with jsdom", async () => {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const config = { testEnvironment: "jsdom", testRegex: "in-jsdom.cjs", transform: {} };
  const output = await node(
    folder,
    "node_modules/jest/bin/jest.js",
    "--json",
    "--no-cache",
    "--config",
    JSON.stringify(config),
  );
  expect(JSON.parse(output)).toMatchObject({ success: true, numPassedTests: 6 });
});
