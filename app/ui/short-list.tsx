"use client";

import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";

const STEP = 50;

/** The first few of a list that may be very long, and a button for more. `render` gives `li`s. */
export function ShortList<T>(props: {
  items: readonly T[];
  first: number;
  render(item: T, index: number): ReactNode;
  className?: string;
}) {
  const { items, first, render, className } = props;
  const [count, setCount] = useState(first);
  // A button for one more would take as much room as the one.
  const shown = items.length === count + 1 ? items : items.slice(0, count);
  const hidden = items.length - shown.length;
  if (items.length === 0) return null;
  return (
    <>
      <ul className={className}>{shown.map(render)}</ul>
      {hidden > 0 && (
        <Button size="sm" variant="ghost" className="w-full" onClick={() => setCount(count + STEP)}>
          Show {hidden > STEP ? `${STEP} of ${hidden}` : hidden} more
        </Button>
      )}
    </>
  );
}
