import type { VNode } from "preact";

export const PAGES = {
  Playground: "index.html",
  Roster: "roster.html",
  Manual: "manual.html",
};

export function Header({ current }: { current: keyof typeof PAGES }): VNode {
  return (
    <header>
      <b>Pivotwise</b>
      <nav aria-label="Pages">
        {Object.entries(PAGES).map(([title, address]) => (
          <a href={address} aria-current={title === current ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
    </header>
  );
}
