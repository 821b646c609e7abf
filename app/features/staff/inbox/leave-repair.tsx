import { useEffect, useState } from "react";
import type { InboxEntry } from "../../../../formats/staff/protocol.ts";
import type { RepairOption, RepairResult } from "../../../../roster/protocol/jobs.ts";
import { messageOf } from "../../../lib/api.ts";
import { formatDateRange } from "../../../lib/locale.ts";
import { useSession } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { askServer } from "../server.ts";

type Job = { id: string; error?: string; result?: RepairResult };
type Found = {
  roster: string;
  heading?: string;
  job?: string;
  option?: RepairOption;
  error?: string;
};

/** A user may run only a few solver jobs at once, so the cards take turns. */
let turn: Promise<unknown> = Promise.resolve();

/** A repair for each period that leave leaves short. They are worked out afresh when the shifts that it hits change. */
export function useLeaveRepair({ absence, uncovered, otherPeriods }: InboxEntry) {
  const session = useSession();
  const [found, setFound] = useState<Found[]>();
  const [tries, setTries] = useState(0);
  const short = [
    ...(uncovered.length > 0 ? [{ roster: session.id, heading: undefined, uncovered }] : []),
    ...otherPeriods.map((one) => ({ ...one, heading: formatDateRange(one.from, one.to, "short") })),
  ];
  const hits = JSON.stringify(short);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the entry is a new object with each load of the inbox
  useEffect(() => {
    setFound(undefined);
    const leaving = new AbortController();
    const { signal } = leaving;
    const body = { supposing: absence, now: session.now(), options: 1 };
    turn = turn.then(async () => {
      const all: Found[] = [];
      for (const { roster, heading } of short) {
        const outcome = await askServer<Job>(session, "/repair", { body, signal, roster }).then(
          ({ id, result, error }) => ({ job: id, option: result?.options[0], error }),
          (error) => ({ error: messageOf(error) }),
        );
        all.push({ roster, heading, ...outcome });
      }
      if (!signal.aborted) setFound(all);
    });
    return () => leaving.abort();
  }, [session, hits, tries]);
  const chosen = (found ?? []).flatMap(({ roster, job, option }) =>
    option ? { roster, job, proposal: option.id } : [],
  );
  const own = chosen.find(({ roster }) => roster === session.id);
  return {
    found,
    isShort: short.length > 0,
    /** The fields of a decision that applies them. */
    choice: chosen.length > 0 && {
      repair: own && { job: own.job, proposal: own.proposal },
      otherRepairs: chosen.filter((one) => one !== own),
    },
    again: () => setTries(tries + 1),
  };
}

function Option({ option }: { option: RepairOption }) {
  return (
    <>
      <p className="font-medium">{option.trade}.</p>
      <ShortList
        className="space-y-1"
        items={option.steps}
        first={4}
        render={(step) => <li key={step}>{step}</li>}
      />
      <ShortList
        items={[...option.breaks, ...option.bends]}
        first={2}
        className="text-warn"
        render={(message) => <li key={message}>{message}</li>}
      />
    </>
  );
}

export function LeaveRepair({ found, again }: ReturnType<typeof useLeaveRepair>) {
  return (
    <div role="status" className="flex flex-col gap-2 rounded-md bg-sunken px-2.5 py-2 text-xs">
      {!found && <p className="text-muted">Looking for a repair that covers it…</p>}
      {found?.map(({ roster, heading, option, error }) => (
        <div key={roster} className="flex flex-col gap-1">
          {heading && <h4 className="font-medium text-muted">In the period {heading}</h4>}
          {option ? <Option option={option} /> : <p>{error ?? "No repair was found."}</p>}
        </div>
      ))}
      {found?.some(({ option }) => !option) && (
        <Button size="sm" onClick={again}>
          Try again
        </Button>
      )}
    </div>
  );
}
