import { EPSILON, groupBy } from "../../roster/collections.ts";
import type { Cell, Demand, LotProblem, Plan } from "./problem.ts";
import { hoursIn, isUnsound, paceOf, unitsIn } from "./score.ts";

/** A plan at once: some lots, cut down to what is allowed, and the rest to the quickest with hours. */
export function greedyPlan({ cells, demands, limits }: LotProblem, start: Plan): Plan {
  const plan = cells.map((cell) => (isUnsound(cell, start[cell.id]) ? 0 : start[cell.id]));
  const hardLimits = groupBy(
    limits.filter(({ weight }) => weight === undefined),
    (limit) => limit.cells[0].line,
  );
  /** In units; negative while the cell's person is over a limit. */
  const roomOf = (cell: Cell) =>
    Math.min(
      ...(hardLimits.get(cell.line) ?? [])
        .filter((limit) => limit.cells.includes(cell))
        .map((limit) => (limit.max - hoursIn(limit.cells, plan)) / paceOf(cell, plan) + EPSILON),
    );
  const resize = (cell: Cell, by: number) => {
    const units = Math.floor(plan[cell.id] + by);
    plan[cell.id] = units >= cell.least ? units : 0;
  };

  const cut = ({ cells: own, allowed }: Demand) => {
    for (const cell of own.filter(({ id, mustKeep }) => plan[id] > 0 && !mustKeep)) {
      const room = Math.min(roomOf(cell), allowed - unitsIn(own, plan));
      if (room < 0) resize(cell, room);
    }
  };
  const fill = ({ cells: own, wanted }: Demand) => {
    const isNew = ({ id }: Cell) => Number(plan[id] === 0);
    const takers = own
      .filter((cell) => !cell.mustKeep)
      .sort((a, b) => isNew(a) - isNew(b) || a.hoursPerUnit - b.hoursPerUnit);
    for (const cell of takers) {
      const [lacking, room] = [wanted - unitsIn(own, plan), roomOf(cell)];
      // What this one cannot take must still make a lot for the next.
      const more = room >= lacking ? lacking : Math.min(room, lacking - cell.least);
      if (more >= 1 && plan[cell.id] + more >= cell.least) resize(cell, more);
    }
  };

  // A week's lots set the pace of later ones, so with such products each week is settled before the next.
  const isPaced = cells.some((cell) => cell.pacedBy);
  const inTurn = demands.toSorted((a, b) => a.order.week - b.order.week);
  for (const due of groupBy(inTurn, ({ order }) => isPaced && order.week).values()) {
    due.forEach(cut);
    due
      .toSorted(
        (a, b) => b.weight - a.weight || a.cells.length - b.cells.length || b.wanted - a.wanted,
      )
      .forEach(fill);
  }
  return plan;
}
