import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./table.css";

interface Props {
  title: string;
  children: ComponentChildren;
}

/** Lets a wide table scroll sideways, by keyboard too, and says on which side it has more. */
export function Scroller({ title, children }: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [hasLeft, setHasLeft] = useState(false);
  const [hasRight, setHasRight] = useState(false);
  const measure = () => {
    const { scrollLeft = 0, scrollWidth = 0, clientWidth = 0 } = host.current ?? {};
    setHasLeft(scrollLeft > 1);
    setHasRight(scrollWidth - clientWidth - scrollLeft > 1);
  };

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const box of [host.current, host.current?.firstElementChild])
      if (box) observer.observe(box);
    return observer.disconnect.bind(observer);
  }, []);

  return (
    <div>
      {(hasLeft || hasRight) && (
        <div class="cue" aria-hidden="true">
          <span>{hasLeft && "← more columns"}</span>
          <span>{hasRight && "more columns →"}</span>
        </div>
      )}
      <div
        class="scroller"
        ref={host}
        role="group"
        aria-label={title}
        tabIndex={0}
        onScroll={measure}
      >
        <table>{children}</table>
      </div>
    </div>
  );
}

/** A heading such as `slack(oven)` may break before its bracket. */
export function Head({ labels }: { labels: string[] }): VNode {
  return (
    <thead>
      <tr>
        {labels.map((label) => (
          <th scope="col">{label.split(/(?=\()/).map((part) => [part, <wbr />])}</th>
        ))}
      </tr>
    </thead>
  );
}
