import { ArrowLeftRight } from "lucide-react";
import type { MyPage, MyShift, ToldShift } from "../../../../formats/staff/protocol.ts";
import { formatDate, formatDateRange, formatHours } from "../../../lib/locale.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Card } from "../../../ui/card.tsx";
import { Subscribe } from "../../publishing/staff/subscribe.tsx";
import { Weeks } from "../../publishing/staff/weeks.tsx";
import { inWords } from "../../publishing/wording.ts";
import { isOpen } from "../states.ts";
import { spanText } from "./requests.tsx";

const AWAY_LABELS: Record<string, string> = { sick: "Sick", leave: "Leave", training: "Training" };

function Facts({ title, rows }: { title: string; rows: [what: string, value: string][] }) {
  if (rows.length === 0) return null;
  return (
    <Card role="group" aria-label={title} className="flex flex-col gap-1 p-4">
      <h2 className="font-semibold text-base">{title}</h2>
      {rows.map(([what, value]) => (
        <p key={what + value} className="flex flex-wrap justify-between gap-x-3">
          <span className="text-muted">{what}</span>
          {value}
        </p>
      ))}
    </Card>
  );
}

function hoursText({ planned, credited, contract }: MyPage["hours"][number]): string {
  const total = `${formatHours(planned + credited)}${contract ? ` of ${formatHours(contract)}` : ""}`;
  return credited > 0 ? `${total}, with ${formatHours(credited)} for time away` : total;
}

export function Shifts({
  page,
  today,
  onSwap,
}: {
  page: MyPage;
  today: string;
  onSwap(give: ToldShift): void;
}) {
  const { lastDate, hours, absences, feed } = page;
  const shifts = [...page.shifts, ...page.cancelled].sort((a, b) => a.told.from - b.told.from);
  const now = Date.now() / 60_000;
  // Last night's shift is still to come for as long as it lasts.
  const coming = shifts.filter(({ told }) => told.date >= today || told.to > now);
  const inSwaps = [...page.requests, ...page.offers]
    .filter((request) => request.kind === "swap" && isOpen(request))
    .flatMap(({ loses }) => loses.map(({ shift }) => shift));
  const aside = ({ shift, told, change, missed }: MyShift) => {
    if (change === "dropped") return null;
    if (missed) return <Badge>Away</Badge>;
    return (
      shift &&
      told.from > now && (
        <>
          {inSwaps.includes(shift) && <Badge tone="accent">Swap asked</Badge>}
          <Button
            size="sm"
            icon={ArrowLeftRight}
            aria-label={`Swap ${inWords(told)}`}
            onClick={() => onSwap({ ...told, shift })}
          >
            Swap
          </Button>
        </>
      )
    );
  };
  return (
    <>
      <Weeks {...{ shifts, today, aside }} from={coming[0]?.told.date ?? today} />
      <p className="text-center text-muted">
        {lastDate && coming.length === 0 && "You have no shifts coming up. "}
        {lastDate
          ? `The roster is published up to ${formatDate(lastDate, "long")}.`
          : "Nothing has been published yet."}
      </p>
      <Facts
        title="Your hours"
        rows={hours.map((one) => [formatDateRange(one.from, one.to, "short"), hoursText(one)])}
      />
      <Facts
        title="Your time away"
        rows={absences
          .filter(({ kind, to }) => to >= today && kind in AWAY_LABELS)
          .map((one) => [AWAY_LABELS[one.kind], spanText(one)])}
      />
      {feed && <Subscribe feed={location.origin + feed} />}
    </>
  );
}
