"use client";

import { ErrorState } from "./ui/states.tsx";

export default function PageError({ error }: { error: Error }) {
  return (
    <main className="grid h-dvh">
      <ErrorState error={error} onRetry={() => location.reload()} />
    </main>
  );
}
