import { expect } from "vitest";
import { eventually } from "../playground";
import { test } from "../site";

/** The duties by day and nurse, such as "E" for early. */
const readGrid = (page): Promise<string[][]> =>
  page
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)),
    );

const expectSearch = (page, text) =>
  eventually(async () =>
    expect(await page.getByRole("region", { name: "Search" }).textContent()).toMatch(text),
  );

async function pin(page, duty, cell) {
  await page.getByRole("radio", { name: duty }).check();
  await page.getByRole("button", { name: `${cell}:` }).click();
}

async function expectValidGrid(page) {
  await expectSearch(page, /after \d+ solution/);
  const days = await readGrid(page);
  expect(days.map((day) => day.toSorted().join(""))).toEqual(Array(14).fill("EELLN–––"));
  const nurses = days[0].map((_, nurse) => days.map((day) => day[nurse]).join(""));
  expect(nurses.join(" ")).not.toMatch(/N[EL]|[ELN]{6}/);
  return days;
}

export function roster() {
  test("is an example, and fills in as solutions arrive", async ({ page, user }) => {
    await page.addInitScript(() => {
      globalThis.grids = new Set();
      new MutationObserver(() => {
        const grid = document.querySelector("tbody")?.textContent ?? "";
        if (grid.includes("E")) globalThis.grids.add(grid);
      }).observe(document, { subtree: true, childList: true, characterData: true });
    });
    await user.choose("Example", "Roster (an application)");
    await page.waitForFunction(() => globalThis.grids?.size > 1);
    await expectValidGrid(page);
  });

  test("solves again around a pin, and explains pins that clash", async ({ site, page }) => {
    await page.goto(`${site.url}roster.html`);
    await expectValidGrid(page);
    for (const duty of ["night", "off", "early"]) {
      await pin(page, duty, "Ada, Tue 2");
      // The other nurses make way, or the day would not have its five shifts.
      await expectValidGrid(page);
    }
    await pin(page, "night", "Ada, Mon 1");
    await expectSearch(page, /No roster fits these pins.*cannot work/);
    expect(await page.getByLabel("Reasons").locator("li").allTextContents()).toEqual([
      "You pinned Ada on Tue 2 as early.",
      "You pinned Ada on Mon 1 as night.",
      "After a night, Ada cannot work in the daytime of Tue 2.",
    ]);
    await page.getByRole("button", { name: "Clear pins" }).click();
    await expectValidGrid(page);
  });
}
