import { coverOf } from "../../roster/cover.ts";
import type { AssignmentDiff } from "../../roster/diff.ts";
import type { Line } from "../../roster/line.ts";
import type { World } from "../../roster/world.ts";
import { type Brief, Remit } from "../model/brief.ts";
import { forcedOut } from "../model/forced-out.ts";
import { Budget, clock } from "../run/budget.ts";
import { legalWith, likelyTakers } from "./takers.ts";

const SECONDS = 0.12;

/** Plain cover of whole shifts, found with no model, for a roster that is slow to compile. */
export function stopgapFor(world: World, brief: Brief): AssignmentDiff {
  const remit = new Remit(world, brief);
  const { add, remove } = forcedOut(world, remit);
  const emptied = remove.filter(
    ({ shift, start, end }) => !start && !end && !add.some((kept) => kept.shift === shift),
  );
  const covers: AssignmentDiff["add"] = [];
  const grown = new Map<string, Line>();
  const budget = new Budget(clock() + SECONDS);
  world.trying({ add, remove }, () => {
    for (const [index, { shift }] of emptied.entries()) {
      const slot = world.slot(shift);
      const given = covers.filter((cover) => cover.shift === shift).map(({ person }) => person);
      if (coverOf(slot, world.crewOf(shift)).open <= given.length) continue;
      const share = budget.share(1 / (emptied.length - index));
      for (const line of likelyTakers(slot, world)) {
        const person = line.person.id;
        const longer = !given.includes(person) && legalWith(grown.get(person) ?? line, slot, world);
        if (longer) {
          grown.set(person, longer);
          covers.push({ shift, person });
        }
        if (longer || share.over) break;
      }
    }
  });
  return { add: [...add, ...covers], remove };
}
