import { useEffect, useState } from "react";
import { type Finding, isBlocking } from "../../../../roster/findings.ts";
import { useSession } from "../../../session/hooks.ts";

/** The rule that was broken last, by anyone, for as long as it stays broken. */
export function useLatestFinding(findings: Finding[]): Finding | undefined {
  const { live } = useSession();
  const [key, setKey] = useState<string>();
  useEffect(
    () =>
      live.subscribe((change) => {
        const broken = change.findings.set.find(isBlocking);
        if (broken) setKey(broken.key);
      }),
    [live],
  );
  return key ? findings.find((finding) => finding.key === key && isBlocking(finding)) : undefined;
}
