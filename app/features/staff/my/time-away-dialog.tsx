import { useState } from "react";
import { toast } from "sonner";
import type { MyPage } from "../../../../formats/staff/protocol.ts";
import { isDate, Zone } from "../../../../roster/time.ts";
import { messageOf } from "../../../lib/api.ts";
import { Dialog, DialogButtons } from "../../../ui/dialog.tsx";
import { Input } from "../../../ui/field.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { Notice } from "../../../ui/states.tsx";
import { inWords } from "../../publishing/wording.ts";
import { useCall } from "./use-my-page.ts";

const WORDS = {
  sick: {
    title: "Report sick",
    about:
      "It is recorded at once, and your leaders see it. Colleagues are not told why you are away.",
    action: "Report sick",
    done: "Recorded. Get well soon.",
  },
  leave: {
    title: "Ask for leave",
    about: "Your shifts stay yours until it is granted.",
    action: "Ask",
    done: "Your request is with your leaders.",
  },
};

/** The shifts that are missed, since a night before the first day or an early after the last is easily overlooked. */
function Missed({ page, from, to }: { page: MyPage; from: string; to: string }) {
  const zone = Zone.named(page.timeZone);
  const [begins, ends] = [
    Math.max(zone.parse(from), Date.now() / 60_000),
    zone.parse(`${to}T24:00`),
  ];
  const coming = page.shifts
    .filter(({ told, missed }) => !missed && told.to > begins)
    .sort((a, b) => a.told.from - b.told.from);
  const missed = coming.filter(({ told }) => told.from < ends);
  const next = coming.at(missed.length);
  return (
    <div role="status" className="flex flex-col gap-1 rounded-md bg-sunken px-2.5 py-2">
      <p className="font-medium">
        {missed.length > 0 ? "You would miss" : "You would miss no published shift."}
      </p>
      <ShortList
        items={missed}
        first={3}
        render={({ uid, told }) => <li key={uid}>{inWords(told)}</li>}
      />
      {next && <p className="text-muted">Back at work {inWords(next.told)}</p>}
    </div>
  );
}

export default function TimeAwayDialog({
  kind,
  page,
  today,
  onClose,
}: {
  kind: "sick" | "leave";
  page: MyPage;
  today: string;
  onClose(): void;
}) {
  const call = useCall();
  const start = kind === "sick" ? today : "";
  const [form, setForm] = useState({ from: start, to: start, note: "" });
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const { title, about, action, done } = WORDS[kind];
  const { from, to, note } = form;
  async function send() {
    if (!isDate(from) || !isDate(to))
      return setState({ error: "Choose the first and the last day." });
    if (to < from) return setState({ error: "The last day is before the first." });
    setState({ busy: true });
    try {
      await call("/requests", { body: { kind, ...form } });
      toast.success(done);
      onClose();
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  }
  return (
    <Dialog
      size="sm"
      title={title}
      description={about}
      onClose={onClose}
      onSubmit={send}
      footer={<DialogButtons action={action} busy={state.busy} onCancel={onClose} />}
    >
      <div className="grid grid-cols-2 gap-3">
        <Input
          label="First day"
          type="date"
          value={from}
          onChange={({ target: { value } }) =>
            setForm({ ...form, from: value, to: [to, value].sort()[1] })
          }
        />
        <Input
          label="Last day"
          type="date"
          min={from}
          value={to}
          onChange={({ target }) => setForm({ ...form, to: target.value })}
        />
      </div>
      {isDate(from) && isDate(to) && from <= to && <Missed {...{ page, from, to }} />}
      <Input
        label="A note for your leaders (optional)"
        maxLength={500}
        value={note}
        onChange={({ target }) => setForm({ ...form, note: target.value })}
      />
      {state.error && <Notice tone="danger">{state.error}</Notice>}
    </Dialog>
  );
}
