/** The playground's first page, as a user works it. */
import type { Page } from "playwright-core";
import { expect, vi } from "vitest";

/** Waits until the check passes. */
export function eventually(check: () => Promise<unknown>): Promise<unknown> {
  return vi.waitFor(check, { timeout: 20_000, interval: 25 });
}

export class Playground {
  constructor(readonly page: Page) {}

  card(title: string) {
    return this.page.getByRole("region", { name: title, exact: true });
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  choose(name: string, label: string) {
    return this.page.getByRole("combobox", { name }).selectOption({ label });
  }

  /** Not by `fill`, whose selection the editor may undo before the text comes. */
  async type(text: string) {
    await this.page.getByRole("textbox", { name: "Model" }).press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async open(name: string, contents: string | Uint8Array) {
    const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) };
    await this.page.locator("input[type=file]").setInputFiles(file);
    await this.page.locator("option", { hasText: name }).waitFor({ state: "attached" });
  }

  /** Chooses an option, and runs until the status has these figures. */
  async runWith(setting: string, choice: string, status: Record<string, unknown>) {
    await this.choose(setting, choice);
    await this.expectStatus({ headline: "ready" });
    await this.press("Run");
    await this.expectStatus(status);
  }

  async solve(text: string, status: Record<string, unknown>) {
    await this.type(text);
    await this.expectStatus({ headline: "ready" });
    await this.press("Run");
    await this.expectStatus(status);
  }

  /** The headline and the figures, such as `{ headline: "paused", Pivots: "2", ... }`. */
  status(): Promise<Record<string, string>> {
    return this.card("Status").evaluate((card) => ({
      headline: card.querySelector("[role=status]").textContent,
      ...Object.fromEntries(
        [...card.querySelectorAll("dt")].map((term) => [
          term.textContent,
          term.nextSibling.textContent,
        ]),
      ),
    }));
  }

  expectStatus(expected: Record<string, unknown>) {
    return eventually(async () => expect(await this.status()).toMatchObject(expected));
  }

  expectText(card: string, text: string | RegExp) {
    return eventually(async () => expect(await this.card(card).textContent()).toMatch(text));
  }

  /** The cells of a table, with its headings. */
  table(name: string): Promise<string[][]> {
    return this.page
      .getByRole("group", { name, exact: true })
      .evaluate((group) =>
        [...group.querySelectorAll("tr")].map((row) =>
          [...row.cells].map((cell) => cell.textContent),
        ),
      );
  }

  expectTable(name: string, expected: unknown[][]) {
    return eventually(async () => expect(await this.table(name)).toEqual(expected));
  }

  /** Waits until the count of pivots has passed `count`, and gives it. */
  async pivotsBeyond(count: number): Promise<number> {
    let pivots;
    await eventually(async () => {
      pivots = Number((await this.status()).Pivots.replaceAll(",", ""));
      expect(pivots).toBeGreaterThan(count);
    });
    return pivots;
  }
}
