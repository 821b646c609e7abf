import { useEffect, useState } from "react";
import { Logo } from "../ui/logo.tsx";
import { Loading } from "../ui/states.tsx";

const SLOW_MS = 15_000;
const STILL_TRYING =
  "Still opening. Check your connection; some networks block the live link (WebSocket) to the server.";

/** The page's outline while a roster opens. */
export function DeskSkeleton() {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setSlow, SLOW_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return (
    <main className="flex h-dvh flex-col bg-surface">
      <div className="border-b bg-canvas px-3">
        <div className="flex h-12 items-center gap-3 pl-1">
          <Logo />
          <div className="h-3.5 w-44 animate-pulse rounded bg-line" />
        </div>
        <div className="h-9 max-md:hidden" />
      </div>
      <Loading label={isSlow ? STILL_TRYING : "Opening the roster…"} />
    </main>
  );
}
