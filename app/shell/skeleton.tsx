import { Logo } from "../ui/logo.tsx";
import { Loading } from "../ui/states.tsx";

/** The page's outline while a roster opens. */
export function DeskSkeleton() {
  return (
    <main className="flex h-dvh flex-col bg-surface">
      <div className="border-b bg-canvas px-3">
        <div className="flex h-12 items-center gap-3 pl-1">
          <Logo />
          <div className="h-3.5 w-44 animate-pulse rounded bg-line" />
        </div>
        <div className="h-9 max-md:hidden" />
      </div>
      <Loading label="Opening the roster…" />
    </main>
  );
}
