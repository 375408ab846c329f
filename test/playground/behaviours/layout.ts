import { expect } from "vitest";
import { eventually } from "../playground";
import { test } from "../site";

const PHONE = { width: 390, height: 800 };

/** The text of whatever reaches past the screen's edge, outside a table that says that it has more. */
const findHidden = (page): Promise<string[]> =>
  page.evaluate(() =>
    [...document.querySelectorAll("header *, main *")]
      .filter((element) => element.getBoundingClientRect().right > innerWidth + 1)
      .filter((element) => {
        const cue = element.closest(".scroller")?.parentElement.querySelector(".cue");
        return !cue?.textContent.includes("more columns →");
      })
      .map((element) => `${element.tagName} ${element.textContent.slice(0, 40)}`),
  );

const expectNothingHidden = (page) =>
  eventually(async () => {
    expect(await findHidden(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });

export function layout() {
  test("on a phone, hides nothing without a cue", async ({ site, page, user }) => {
    await page.setViewportSize(PHONE);
    for (const example of ["A hard split", "Diet", "Infeasible plan", "Product mix"]) {
      await user.choose("Example", example);
      await user.press("Step");
      await user.expectStatus({ Pivots: "1" });
      await expectNothingHidden(page);
    }
    await user.press("Run");
    await user.expectText("Variables", "Cost range");
    await expectNothingHidden(page);

    const ratios = await page.getByRole("columnheader", { name: "Ratio" }).boundingBox();
    expect(ratios.x + ratios.width).toBeLessThan(PHONE.width);

    const after = page.getByRole("group", { name: "After", exact: true });
    await after.evaluate((scroller) => (scroller.scrollLeft = scroller.scrollWidth));
    await eventually(async () =>
      expect(await after.locator("..").locator(".cue").textContent()).toBe("← more columns"),
    );

    await page.goto(`${site.url}roster.html`);
    await page.getByRole("table").waitFor();
    await expectNothingHidden(page);
  });

  test("on a phone, leads from the buttons to the answer", async ({ page, user }) => {
    await page.setViewportSize(PHONE);
    await user.press("Run");
    await user.press("optimal: show the answer");
    await eventually(async () => {
      const { y, height } = await user.card("Variables").boundingBox();
      expect([y >= 0, y + height <= PHONE.height]).toEqual([true, true]);
    });
  });

  test("follows the colour scheme", async ({ user: { page } }) => {
    const red = () =>
      page.evaluate(() => +/\d+/.exec(getComputedStyle(document.body).background)[0]);
    expect(await red()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await red()).toBeLessThan(50);
  });
}
