import { useState } from "react";
import { Button } from "./button.tsx";

/** The first rows of a table that may be very long, and a button that doubles them while any are left. */
export function useFirstRows<Row>(rows: readonly Row[], first: number) {
  const [most, setMost] = useState(first);
  return {
    shown: rows.slice(0, most),
    showMore: rows.length > most && (
      <Button className="self-center" onClick={() => setMost(most * 2)}>
        Show more ({rows.length - most} left)
      </Button>
    ),
  };
}
