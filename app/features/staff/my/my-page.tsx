"use client";

import { Thermometer, TreePalm, Unlink } from "lucide-react";
import { lazy, type ReactNode, Suspense, useCallback, useEffect, useState } from "react";
import type { MyPage as Page } from "../../../../formats/staff/protocol.ts";
import { count } from "../../../../roster/collections.ts";
import { Zone } from "../../../../roster/time.ts";
import { ApiError } from "../../../lib/api.ts";
import { Button } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/field.tsx";
import { EmptyState, ErrorState, Loading, Notice } from "../../../ui/states.tsx";
import { PushButton, workerFor } from "../push.tsx";
import { isOpen } from "../states.ts";
import { OfferCard, RequestList } from "./requests.tsx";
import { Shifts } from "./shifts.tsx";
import { CallContext, useCall, useMyPage } from "./use-my-page.ts";

const TimeAwayDialog = lazy(() => import("./time-away-dialog.tsx"));
const SwapDialog = lazy(() => import("./swap-dialog.tsx"));
const OpenShifts = lazy(() => import("./open-shifts.tsx"));
const Wishes = lazy(() => import("./wishes.tsx"));

/** Has the worker keep this page and its code, so that it opens with no signal. */
function keepForOffline(): void {
  if (process.env.NODE_ENV !== "production") return;
  const code = performance
    .getEntriesByType("resource")
    .map(({ name }) => new URL(name).pathname)
    .filter((path) => path.startsWith("/_next/static/"));
  workerFor(location.pathname)
    .then((worker) => worker?.active?.postMessage({ keep: [...code, location.pathname] }))
    .catch(() => {});
}

function Everything({ page }: { page: Page }) {
  const call = useCall();
  const [tab, setTab] = useState("shifts");
  const [dialog, setDialog] = useState<ReactNode>();
  const savePush = useCallback((body: object) => call("/push", { method: "PUT", body }), [call]);
  useEffect(keepForOffline, []);
  const { requests, pastOffers } = page;
  const today = Zone.named(page.timeZone).now().slice(0, 10);
  const onClose = () => setDialog(undefined);
  const away = (kind: "sick" | "leave") => () =>
    setDialog(<TimeAwayDialog {...{ kind, page, today, onClose }} />);
  const open = count(requests, isOpen);
  const tabs = [
    { value: "shifts", label: "Shifts" },
    { value: "open", label: "Open shifts" },
    { value: "requests", label: open > 0 ? `Requests (${open})` : "Requests" },
    { value: "wishes", label: "Wishes" },
  ];
  return (
    <>
      <div className="flex gap-2 *:flex-1 print:hidden">
        <Button size="lg" icon={Thermometer} onClick={away("sick")}>
          Report sick
        </Button>
        <Button size="lg" icon={TreePalm} onClick={away("leave")}>
          Ask for leave
        </Button>
      </div>
      <Segmented
        label="Show"
        value={tab}
        options={tabs}
        onChange={setTab}
        className="print:hidden"
      />
      <Suspense fallback={<Loading />}>
        {tab === "shifts" && (
          <Shifts
            {...{ page, today }}
            onSwap={(give) => setDialog(<SwapDialog {...{ give, onClose }} />)}
          />
        )}
        {tab === "open" && <OpenShifts page={page} />}
        {tab === "wishes" && <Wishes page={page} />}
      </Suspense>
      {tab === "requests" && (
        <>
          <RequestList isOwn title="You asked" requests={requests} />
          <RequestList title="You were asked" requests={pastOffers} />
          {requests.length + pastOffers.length === 0 && (
            <p className="py-6 text-center text-muted">Nothing has been asked lately.</p>
          )}
        </>
      )}
      <PushButton scope={location.pathname} pushKey={page.pushKey} save={savePush} />
      <p className="text-center text-muted text-xs">
        Add this page to your home screen to have it at hand. Keep its link to yourself: whoever has
        it can act in your name.
      </p>
      <Suspense>{dialog}</Suspense>
    </>
  );
}

function Opened({ page, isStale }: { page: Page; isStale: boolean }) {
  const { person, roster, timeZone, offers, pastOffers, answersOnly } = page;
  const isElsewhere = Intl.DateTimeFormat().resolvedOptions().timeZone !== timeZone;
  /** Offers that were on this screen, so that none vanishes without a word. */
  const [shown] = useState(() => new Set<string>());
  for (const { id } of offers) shown.add(id);
  const ended = pastOffers.filter(({ id }) => answersOnly || shown.has(id));
  return (
    <>
      <header>
        <h1 className="break-words font-semibold text-xl tracking-tight">{person.name}</h1>
        <p className="break-words text-muted">
          {roster}
          {isElsewhere && ` · times are in ${timeZone.replaceAll("_", " ")}`}
        </p>
      </header>
      {isStale && (
        <Notice tone="warn">The server cannot be reached. This is how things last stood.</Notice>
      )}
      {offers.map((offer) => (
        <OfferCard key={offer.id} offer={offer} />
      ))}
      <RequestList title="How it ended" requests={ended} />
      {!answersOnly && <Everything page={page} />}
      {answersOnly && offers.length + ended.length === 0 && (
        <Notice>This offer is no longer open to you.</Notice>
      )}
    </>
  );
}

/** What the holder of a key sees and can do. */
export function MyPage({ staffKey }: { staffKey: string }) {
  const { page, error, reload, call } = useMyPage(staffKey);
  return (
    <main className="mx-auto flex min-h-dvh max-w-lg flex-col gap-4 px-4 py-6">
      <CallContext value={call}>
        {page ? (
          <Opened page={page} isStale={Boolean(error)} />
        ) : error instanceof ApiError && error.status === 401 ? (
          <EmptyState icon={Unlink} title="This link is not in use">
            Ask your team leader for a new one.
          </EmptyState>
        ) : error ? (
          <ErrorState title="Your page did not load" error={error} onRetry={reload} />
        ) : (
          <Loading />
        )}
      </CallContext>
    </main>
  );
}
