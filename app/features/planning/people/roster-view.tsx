import { useMemo } from "react";
import { nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatTimes } from "../../../lib/locale.ts";
import { useFilteredPeople, useWorld } from "../../../session/hooks.ts";
import { Badge } from "../../../ui/badge.tsx";
import { typeColor } from "../cells/codes.ts";
import { NotSetUp, SheetView } from "../sheet/sheet-view.tsx";
import { PeopleSheet } from "./people-sheet.tsx";

const legendOf = ({ plan }: World) =>
  plan.shiftTypes?.map((type, place) => (
    <span
      key={type.id}
      title={formatTimes(type)}
      className="flex h-6 items-center gap-1.5 text-muted text-xs"
    >
      <Badge color={typeColor(type, place)} className="font-semibold">
        {type.code}
      </Badge>
      {nameOf(type)}
    </span>
  ));

export function RosterView() {
  const world = useWorld();
  const people = useFilteredPeople();
  const legend = useMemo(() => legendOf(world), [world]);
  if (world.people.size === 0) return <NotSetUp section="people" />;
  return (
    <SheetView isEmpty={people.length === 0} legend={legend}>
      <PeopleSheet people={people} />
    </SheetView>
  );
}
