import { expect } from "vitest";
import { test } from "../site";

export function lesson() {
  test("steps from vertex to vertex, with the pivot marked, and looks back", async ({
    page,
    user,
  }) => {
    await user.press("Step");
    await user.expectStatus({ headline: "paused", Pivots: "1", Objective: "690" });
    await user.press("Step");
    await user.expectStatus({ headline: "paused", Pivots: "2", Objective: "890" });
    await user.expectText("Feasible region", "At chairs = 23, tables = 4.");
    await user.expectText("Tableau", "Pivot 2: tables enters, slack(finishing) leaves.");
    const pivot = await page.locator("mark").evaluate((mark) => {
      const { cellIndex, parentElement: row } = mark.closest("td");
      const heading = mark.closest("table").rows[0].cells[cellIndex];
      return [row.cells[0], heading, mark].map((each) => each.textContent);
    });
    expect(pivot).toEqual(["slack(finishing)", "tables", "1"]);

    await page.getByRole("slider").press("ArrowLeft");
    await user.expectText("Feasible region", "At chairs = 23, tables = 0.");
    await user.press("Run");
    await user.expectStatus({ headline: "optimal", Pivots: "3", Objective: "1100" });
    await user.expectText("Feasible region", "At chairs = 20, tables = 10.");
  });

  test("shows fractions, the ratios and the reason for a pivot", async ({ user }) => {
    const model =
      "Maximize\n 3 x + y\nSubject To\n a: 3 x + y <= 7\n b: 2 x - y <= 5\n c: y - x <= 2\nEnd";
    await user.type(model);
    await user.press("Step");
    await user.expectTable("Before", [
      ["Before", "x", "y", "slack(a)", "slack(b)", "slack(c)", "Value", "Ratio"],
      ["slack(a)", "3", "1", "1", "0", "0", "7", "7/3"],
      ["slack(b)", "2", "−1", "0", "1", "0", "5", "5/2"],
      ["slack(c)", "−1", "1", "0", "0", "1", "2", "–"],
      ["c − z", "−3", "−1", "0", "0", "0", "0", ""],
    ]);
    expect((await user.table("After"))[2]).toEqual([
      "slack(b)",
      "0",
      "−5/3",
      "−2/3",
      "1",
      "0",
      "1/3",
    ]);
    await user.expectText("Tableau", /x enters because Bland's rule .* here −3\./);
    await user.expectText("Tableau", "slack(a) leaves because it has the least ratio, 7/3");

    await user.choose("Method", "Revised");
    await user.press("Step");
    await user.expectText("Basis inverse", "slack(a) leaves because it has the least ratio, 7/3");
    const ratios = (await user.table("Before")).map((row) => row.at(-1));
    expect(ratios).toEqual(["Ratio", "7/3", "5/2", "–"]);
  });

  test("explains the names of the columns", async ({ user }) => {
    await user.press("Step");
    await user.expectText("Tableau", "16 - tablesHow far tables is below its upper bound.");
    await user.expectText("Tableau", "slack(carpentry)How far carpentry is below its upper limit.");
  });

  test("lets the user pick each pivot, and explains a wrong pick", async ({ page, user }) => {
    const pick = (action) => page.getByRole("button", { name: `Let ${action}` }).click();
    await user.choose("Pivot rule", "I choose");
    await user.press("Start");
    await pick("tables enter");
    await pick("slack(carpentry) leave");
    await user.expectText("Your pivot", "Raising tables to 20 would make 16 - tables negative.");
    await pick("slack(upholstery) leave");
    await user.expectText("Your pivot", "does not fall as tables rises");
    await pick("16 - tables leave");
    await user.expectStatus({ Pivots: "1", Objective: "800" });
    await pick("16 - tables enter");
    await user.expectText("Your pivot", "would not lower the cost");

    await user.press("Undo pivot");
    await user.expectStatus({ Pivots: "0" });
    for (const [entering, leaving] of [
      ["tables", "16 - tables"],
      ["chairs", "slack(carpentry)"],
      ["16 - tables", "slack(finishing)"],
    ]) {
      const { Pivots } = await user.status();
      await pick(`${entering} enter`);
      await pick(`${leaving} leave`);
      await user.expectStatus({ Pivots: String(Number(Pivots) + 1) });
    }
    await user.expectStatus({ headline: "optimal", Objective: "1100" });
    await user.expectText("Status", "✓ Proof checked");
  });
}
