import clsx from "clsx";
import { X } from "lucide-react";
import { useState } from "react";
import { markOn } from "../../../../formats/staff/marks.ts";
import type { DayPart, Mark, MyPage } from "../../../../formats/staff/protocol.ts";
import { byId, range } from "../../../../roster/collections.ts";
import { addDays, daysBetween, startOfWeek, weekdayOf } from "../../../../roster/time.ts";
import { weekdayName } from "../../../../roster/words.ts";
import { formatDate, formatDateRange, formatTime, formatTimes } from "../../../lib/locale.ts";
import { Badge, TONES, type Tone } from "../../../ui/badge.tsx";
import { IconButton } from "../../../ui/button.tsx";
import { Card } from "../../../ui/card.tsx";
import { Input, Segmented, Select } from "../../../ui/field.tsx";
import { useAct } from "../use-act.ts";
import { useCall } from "./use-my-page.ts";

type Period = MyPage["wishes"][number];
type Pen = { mark: Mark; part: DayPart };

const LOOKS: Record<Mark, { label: string; short: string; tone: Tone }> = {
  unavailable: { label: "Cannot work", short: "Can't", tone: "danger" },
  "rather-not": { label: "Rather not", short: "Not", tone: "warn" },
  keen: { label: "Would like to", short: "Like", tone: "ok" },
};
const MARKS = (Object.keys(LOOKS) as Mark[]).map((value) => ({ value, label: LOOKS[value].label }));

const MIDNIGHT = "00:00";
/** An id holds no "|", so this is no type's. */
const HOURS = "|hours";

function partWords({ type, start = "", end = "" }: DayPart, { types }: Period): string {
  if (type) return types.find(({ id }) => id === type)?.name ?? type;
  if (start === MIDNIGHT && end !== MIDNIGHT) return `before ${formatTime(end)}`;
  return end === MIDNIGHT ? `after ${formatTime(start)}` : formatTimes({ start, end });
}

/** Marks days one after another, and tells which are still on their way. */
function useMarking() {
  const [call, { act }] = [useCall(), useAct()];
  const [pending, setPending] = useState<string[]>([]);
  async function send(dates: string[], part: DayPart, mark: Mark | null) {
    setPending((earlier) => [...earlier, ...dates]);
    for (const date of dates) {
      await act(() => call(`/days/${date}`, { method: "PUT", body: { ...part, mark } }));
      setPending((earlier) => earlier.filter((one) => one !== date));
    }
  }
  return { pending, send };
}

function Day(props: { date: string; period: Period; disabled: boolean; onClick(): void }) {
  const { date, period, ...button } = props;
  const whole: Mark | undefined = period.marks[date];
  const parts = period.parts.filter((one) => one.date === date);
  const said = [
    ...(whole ? [LOOKS[whole].label] : []),
    ...parts.map((part) => `${LOOKS[part.mark].label} ${partWords(part, period)}`),
  ];
  const mark = whole ?? parts.at(0)?.mark;
  const onlyType = parts.length === 1 && parts[0].type && partWords(parts[0], period);
  return (
    <button
      type="button"
      aria-label={[formatDate(date, "long"), said.join(", ")].filter(Boolean).join(": ")}
      className={clsx(
        "flex h-12 min-w-0 flex-col items-center justify-center rounded-md font-medium disabled:opacity-45",
        mark ? TONES[LOOKS[mark].tone] : "bg-sunken",
      )}
      {...button}
    >
      {Number(date.slice(8))}
      <span className="max-w-full truncate text-2xs">
        {whole ? LOOKS[whole].short : mark && (onlyType || "Part")}
      </span>
    </button>
  );
}

function Calendar({ period, pen }: { period: Period; pen?: Pen }) {
  const { pending, send } = useMarking();
  const { from, to, until, parts, types } = period;
  const monday = startOfWeek(from);
  const dates = range(0, daysBetween(monday, to)).map((day) => addDays(monday, day));
  const type = pen?.part.type;
  const offered = type ? (types.find(({ id }) => id === type)?.dates ?? []) : dates;
  const takesPen = (date: string) =>
    pen !== undefined && date >= from && offered.includes(date) && !pending.includes(date);
  function toggle(days: string[]) {
    if (!pen) return;
    const areMarked = days.every((date) => markOn(period, date, pen.part) === pen.mark);
    send(days, pen.part, areMarked ? null : pen.mark);
  }
  return (
    <Card className="flex flex-col gap-2 p-3">
      <h2 className="font-semibold">{formatDateRange(from, to)}</h2>
      <p className="-mt-2 text-muted text-xs">
        Open until {until ? formatDate(until, "long") : "it is published"}.
      </p>
      <div className="grid grid-cols-7 gap-1 text-center">
        {range(0, 6).map((day) => {
          const first = addDays(monday, day);
          const alike = dates.filter(
            (date) => weekdayOf(date) === weekdayOf(first) && takesPen(date),
          );
          return (
            <button
              key={day}
              type="button"
              aria-label={`Every ${weekdayName(first)}`}
              disabled={alike.length === 0}
              className="h-9 rounded-md font-medium text-accent text-xs disabled:text-muted"
              onClick={() => toggle(alike)}
            >
              {formatDate(first, "weekday")}
            </button>
          );
        })}
        {dates.map((date) =>
          date < from ? (
            <span key={date} />
          ) : (
            <Day
              key={date}
              {...{ date, period }}
              disabled={!takesPen(date)}
              onClick={() => toggle([date])}
            />
          ),
        )}
      </div>
      <ul aria-label="Parts of days" className="divide-y empty:hidden">
        {parts.map(({ date, mark, ...part }) => {
          const when = `${formatDate(date)}, ${partWords(part, period)}`;
          return (
            <li key={date + JSON.stringify(part)} className="flex items-center gap-2">
              <span className="min-w-0 flex-1 break-words">{when}</span>
              <Badge tone={LOOKS[mark].tone}>{LOOKS[mark].label}</Badge>
              <IconButton
                icon={X}
                label={`Clear ${when}`}
                disabled={pending.includes(date)}
                onClick={() => send([date], part, null)}
              />
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

export default function Wishes({ page }: { page: MyPage }) {
  const [mark, setMark] = useState<Mark>("unavailable");
  const [chosen, setChosen] = useState("");
  const [hours, setHours] = useState({ start: MIDNIGHT, end: "14:00" });
  if (page.wishes.length === 0)
    return (
      <p className="py-6 text-center text-muted">
        Availability and wishes are closed for now. They open when your leader starts the next
        period.
      </p>
    );
  const types = byId(page.wishes.flatMap((period) => period.types));
  const options = [
    { value: "", label: "The whole day" },
    ...[...types.values()].map(({ id, name }) => ({ value: id, label: name })),
    ...(mark === "unavailable" ? [{ value: HOURS, label: "Certain hours" }] : []),
  ];
  const when = options.some(({ value }) => value === chosen) ? chosen : "";
  const part = when === HOURS ? hours : { type: when || undefined };
  const pen = when !== HOURS || (hours.start && hours.end) ? { mark, part } : undefined;
  const timeField = (label: string, edge: keyof typeof hours) => (
    <Input
      type="time"
      label={label}
      value={hours[edge]}
      onChange={({ target }) => setHours({ ...hours, [edge]: target.value })}
    />
  );
  return (
    <>
      <div className="flex flex-col gap-2">
        <Segmented label="Mark" value={mark} options={MARKS} onChange={setMark} />
        <Select hideLabel label="When" value={when} options={options} onChange={setChosen} />
        {when === HOURS && (
          <div className="grid grid-cols-2 gap-2">
            {timeField("From", "start")}
            {timeField("To", "end")}
          </div>
        )}
        <p className="text-muted text-xs">
          Tap a day to mark it, or a weekday for all of them. A second tap clears it.
        </p>
      </div>
      {page.wishes.map((period) => (
        <Calendar key={period.to} {...{ period, pen }} />
      ))}
    </>
  );
}
