import { Plus, Trash2 } from "lucide-react";
import { sameJson } from "../../../../roster/collections.ts";
import type { Premium } from "../../../../roster/schema/pay.ts";
import { capitalised, listed } from "../../../../roster/words.ts";
import { formatNumber, formatTimes } from "../../../lib/locale.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Section } from "../../../ui/frame.tsx";
import { Notice } from "../../../ui/states.tsx";
import { PremiumDialog } from "./premium-dialog.tsx";
import { TermsList } from "./terms-list.tsx";

const USUAL: Record<string, Premium> = {
  Nights: { percent: 25, start: "22:00", end: "06:00" },
  Weekends: { percent: 25, weekdays: ["saturday", "sunday"] },
  Holidays: { percent: 100, holiday: true },
  Other: { percent: 10 },
};

/** "+25% on Saturdays, 22:00–06:00". */
function premiumWords({ percent, start, end, weekdays, holiday }: Premium): string {
  const when = [
    weekdays && `on ${listed(weekdays.map((day) => `${capitalised(day)}s`))}`,
    holiday !== undefined && (holiday ? "on holidays" : "except on holidays"),
    (start || end) && formatTimes({ start: start ?? "00:00", end: end ?? "24:00" }),
  ];
  return `+${formatNumber(percent)}% ${when.filter(Boolean).join(", ") || "at all times"}`;
}

export function Premiums() {
  const session = useSession();
  const { premiums = [], holidays = [] } = useWorld().plan;
  /** Found by its content, since a colleague may have changed the list meanwhile. */
  const replace = (old?: Premium, fresh?: Premium) =>
    session.edit((roster) => {
      const list = roster.premiums ?? [];
      const at = list.findIndex((premium) => sameJson(premium, old));
      const changed = list.toSpliced(at < 0 ? list.length : at, 1, ...(fresh ? [fresh] : []));
      return { ...roster, premiums: changed.length > 0 ? changed : undefined };
    });
  const open = (initial: Premium, old?: Premium) =>
    session.showDialog((close) => (
      <PremiumDialog initial={initial} onSave={(fresh) => replace(old, fresh)} onClose={close} />
    ));
  return (
    <Section
      title="Premiums"
      description="Extra pay for the hours that fall at certain times. Where several meet, they add up."
    >
      <TermsList
        label="Premiums"
        // Keyed by place, so that a row keeps the focus when its premium is changed.
        terms={premiums.map((record, place) => ({ record, key: String(place) }))}
        wordsOf={premiumWords}
        onOpen={(premium) => open(premium, premium)}
        removeButton={(premium, words) => (
          <IconButton
            icon={Trash2}
            label={`Remove ${words}`}
            onClick={() => attempt(() => replace(premium))}
          />
        )}
      />
      {holidays.length === 0 && premiums.some(({ holiday }) => holiday) && (
        <Notice tone="warn" className="max-w-2xl">
          This roster has no holidays yet. Enter them under Holidays and nights.
        </Notice>
      )}
      {session.canSetUp && (
        <div className="flex flex-wrap gap-2">
          {Object.entries(USUAL).map(([label, premium]) => (
            <Button key={label} icon={Plus} onClick={() => open(premium)}>
              {label}
            </Button>
          ))}
        </div>
      )}
    </Section>
  );
}
