import { sharedFlag } from "../run/budget.ts";
import type { Run } from "../run/run.ts";
import type { Column } from "./lines/leg.ts";
import type { Master, Query } from "./master/master.ts";
import type { Effort } from "./pricing/pricer.ts";

/** Enough that the other lane never waits, and so few that its prices are still fresh. */
const QUERIES_OUT = 3;
const NAP_MILLISECONDS = 0.2;

type Order = (Query & { seat: number; effort: Effort }) | { duals: Float64Array };

interface Answer {
  seat: number;
  column?: Column;
}

/** The other lane, as one that prices for this lane's master. Nothing here waits for it. */
export class Assistant {
  private unanswered = 0;

  constructor(private readonly master: Master) {}

  /** Prices everyone once: from the front of the list here, and from its back there. */
  generate(run: Run, effort: Effort): void {
    const { master } = this;
    const { seats } = master;
    for (let front = 0, back = seats.length; front < back && !run.done; front++) {
      for (const { seat, column } of (run.notes?.inbox.splice(0) ?? []) as Answer[]) {
        this.unanswered--;
        if (column) master.adopt(seats[seat], column);
      }
      for (; run.notes && this.unanswered < QUERIES_OUT && back > front + 1; this.unanswered++) {
        const order: Order = { ...master.queryFor(seats[--back]), seat: back, effort };
        run.notes.send(order);
      }
      master.generate(seats[front], effort);
    }
  }

  /** Lets it go back to its own work, with the duals that it helped to find. */
  dismiss(run: Run, duals: Float64Array): void {
    run.notes?.send({ duals } satisfies Order);
  }
}

/** If the other lane has asked, prices for it until dismissed. Returns the duals that it then sends. */
export function assist({ seats }: Master, run: Run): Float64Array | undefined {
  const { notes } = run;
  if (!notes?.inbox.length) return undefined;
  const never = sharedFlag();
  while (!run.done) {
    const order = notes.inbox.shift() as Order | undefined;
    if (!order) Atomics.wait(never, 0, 0, NAP_MILLISECONDS);
    else if ("duals" in order) return order.duals;
    else {
      const { seat, prices, ceiling, effort } = order;
      const { column } = seats[seat].pricer.price(prices, ceiling, effort);
      notes.send({ seat, column } satisfies Answer);
    }
  }
  return undefined;
}
