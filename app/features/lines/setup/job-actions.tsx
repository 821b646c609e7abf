import { Eraser } from "lucide-react";
import type { ReactNode } from "react";
import type { Job } from "../../../../roster/schema/index.ts";
import { nameOf } from "../../../../roster/words.ts";
import { useSession } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { Button, IconButton } from "../../../ui/button.tsx";

/** Opens the dialog for one side of a job, such as its strain, or clears that side if it `isSet`. */
export function JobActions(props: {
  job: Job;
  noun: string;
  isSet: boolean;
  dialog(close: () => void): ReactNode;
  onClear(): void;
}) {
  const { job, noun, isSet, dialog, onClear } = props;
  const session = useSession();
  const verb = isSet ? "Edit" : "Set";
  return (
    <>
      <Button
        aria-label={`${verb} ${noun} of ${nameOf(job)}`}
        className="w-14"
        onClick={() => session.showDialog(dialog)}
      >
        {verb}
      </Button>
      <IconButton
        icon={Eraser}
        label={`Clear ${noun} of ${nameOf(job)}`}
        className="ml-1"
        disabled={!isSet}
        onClick={() => attempt(onClear)}
      />
    </>
  );
}
