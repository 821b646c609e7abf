import clsx from "clsx";
import { CircleCheck, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Remark } from "../cells/days.ts";

const LOOKS = {
  broken: { Icon: OctagonAlert, color: "text-danger" },
  warning: { Icon: TriangleAlert, color: "text-warn" },
  fine: { Icon: CircleCheck, color: "text-ok" },
};

/** Under a sheet: what the focused cell holds, what is wrong, and what can be done with it. */
export function StatusBar(props: { about: string; remark?: Remark; children?: ReactNode }) {
  const { about, remark, children } = props;
  const look = remark && LOOKS[remark.tone];
  return (
    <div className="flex h-12 shrink-0 items-center gap-2 border-t bg-canvas pr-2 pl-3 max-md:h-16 print:hidden">
      <div className="min-w-0 flex-1 text-xs leading-4.5">
        <p className="truncate font-medium">{about}</p>
        <p role="status" aria-label="Latest finding" className={clsx("flex gap-1", look?.color)}>
          {look && <look.Icon className="mt-0.5 size-3.5 stroke-2" />}
          <span title={remark?.text} className="line-clamp-2 md:line-clamp-1">
            {remark?.text}
          </span>
        </p>
      </div>
      {children}
    </div>
  );
}
