import { lazy, Suspense, useEffect, useState } from "react";
import type { Progress } from "../../../../roster/protocol/jobs.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { CHART } from "../../../ui/colors.ts";

const Plot = lazy(() => import("./plot.tsx"));

/** The solver's clock, run on between its reports. */
function useSeconds(last: Progress | undefined, isRunning: boolean): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    if (!isRunning || !last) return;
    const began = performance.now() / 1000 - last.seconds;
    const timer = setInterval(() => setSeconds(performance.now() / 1000 - began), 500);
    return () => clearInterval(timer);
  }, [last, isRunning]);
  return seconds;
}

function Key(props: { color: string; label: string; value: number; dashed?: boolean }) {
  const style = { borderColor: props.color, borderStyle: props.dashed ? "dashed" : "solid" };
  return (
    <span className="flex items-center gap-1.5">
      <span className="w-3.5 border-0 border-t-2" style={style} />
      {props.label}
      <strong className="font-semibold text-ink tabular-nums">{formatNumber(props.value)}</strong>
    </span>
  );
}

export function SolveProgress({
  progress,
  isRunning,
  countsChanges,
}: {
  progress: Progress[];
  isRunning: boolean;
  /** Each change from the present roster adds to the score. */
  countsChanges: boolean;
}) {
  const last = progress.at(-1);
  const seconds = useSeconds(last, isRunning);
  if (!last) return null;
  return (
    <figure aria-label="Progress of the search" className="flex flex-col gap-1">
      <figcaption className="flex flex-wrap gap-x-4 text-muted text-xs">
        <Key
          color={CHART.series[0]}
          label={countsChanges ? "Score, with changes" : "Score"}
          value={last.objective}
        />
        {last.bound !== undefined && (
          <Key dashed color={CHART.series[1]} label="Cannot go below" value={last.bound} />
        )}
      </figcaption>
      <div aria-hidden className="h-35">
        <Suspense>
          <Plot progress={progress} until={seconds} />
        </Suspense>
      </div>
    </figure>
  );
}
