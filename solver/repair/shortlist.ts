import { EPSILON } from "../../roster/collections.ts";
import { diffSize, type RosterDiff } from "../../roster/diff.ts";
import type { Proposal, RepairResult } from "../../roster/protocol/jobs.ts";
import { proposalOf } from "../explain/proposal.ts";
import { COST, HARD } from "../model/score.ts";
import { diffOf } from "../model/solution.ts";
import { clock } from "../run/budget.ts";
import type { Found, Incumbent } from "../run/incumbent.ts";
import type { Job } from "../run/job.ts";

/** Wording options while the search runs takes at most about this share of its time. */
const WORDING_SHARE = 0.1;
/** A cheaper option is worth more of it, and one that is proved least is worded at once. */
const CHEAPER_SHARE = 0.5;
/** A first answer waits this long for one with no breach. */
const PATIENCE_SECONDS = 0.2;

const byMerit = (a: Proposal, b: Proposal) =>
  a.breaks.length - b.breaks.length ||
  (Math.abs(a.cost - b.cost) > EPSILON ? a.cost - b.cost : a.after.objective - b.after.objective);

/** A stopgap may be cheap only because it leaves a breach that the absence has caused. */
const beats = (stopgap: Proposal, option: Proposal) =>
  stopgap.after.hardBreaches <= option.after.hardBreaches && byMerit(stopgap, option) < 0;

/** The options of a repair: one for each attempt, replaced in place as that attempt improves. */
export class Shortlist {
  private readonly byAttempt: (Proposal | undefined)[] = [];
  private leastCost = Number.NEGATIVE_INFINITY;
  private leastUnmended = Number.POSITIVE_INFINITY;
  private lastSent?: string;
  private stopgap?: Proposal;

  constructor(
    private readonly job: Job,
    private readonly wanted: number,
  ) {}

  get size(): number {
    return this.options().length;
  }

  /** Shows a diff until an attempt does as well, and says whether it leaves no hard breach. */
  beginWith(diff: RosterDiff): boolean {
    if (diffSize(diff) === 0) return false;
    this.stopgap = proposalOf(this.job, diff, { explain: "none" });
    this.job.emit({ result: this.result() });
    return this.stopgap.after.hardBreaches === 0;
  }

  /** Follows one attempt's incumbent. */
  watcher(): (incumbent: Incumbent, isFinal?: boolean) => void {
    const index = this.byAttempt.push(undefined) - 1;
    const began = clock();
    let worded: Found | undefined;
    let [wordedAt, wordingSeconds, wordedCost] = [0, 0, Number.POSITIVE_INFINITY];
    return ({ model, best, proven }, isFinal) => {
      if (best === worded || (!isFinal && (!this.job.options.onUpdate || index > 0))) return;
      const now = clock();
      const isEarly = best.score[HARD] > EPSILON && now < began + PATIENCE_SECONDS;
      const isCheaper = best.score[COST] < wordedCost - EPSILON;
      const pause = wordingSeconds / (isCheaper ? CHEAPER_SHARE : WORDING_SHARE);
      const isDue = now >= wordedAt + pause || (isCheaper && proven);
      if (!isFinal && (!isDue || isEarly)) return;
      worded = best;
      // Further options must mend all that the first does, or leaving a breach would look cheaper.
      if (index === 0) this.leastUnmended = best.score[HARD];
      if (best.score[HARD] > this.leastUnmended + EPSILON) return;
      const diff = diffOf(model, best.solution);
      if (diffSize(diff) === 0) return;
      this.byAttempt[index] = proposalOf(this.job, diff, { explain: isFinal ? "lost" : "none" });
      if (!isFinal && this.byAttempt[index].lostPlaces > 0) worded = undefined;
      if (this.byAttempt[index].id !== this.lastSent || isFinal)
        this.job.emit({ result: this.result() });
      this.lastSent = this.byAttempt[index].id;
      [wordedAt, wordingSeconds, wordedCost] = [clock(), clock() - now, best.score[COST]];
    };
  }

  /** Marks, from now on, the option that costs no more than a proved bound. */
  prove(bound: number): void {
    this.leastCost = bound;
    this.job.emit({ result: this.result() });
  }

  /** The result, with reasons for every place that is lost. */
  finish(): RepairResult {
    const { stopgap } = this;
    const isSuperseded = this.byAttempt.some((option) => option?.id === stopgap?.id);
    if (stopgap && !isSuperseded && this.options()[0].id === stopgap.id)
      this.stopgap = proposalOf(this.job, stopgap.diff);
    return this.result();
  }

  private result(): RepairResult {
    return { kind: "repair", before: this.job.before, options: this.options() };
  }

  private options(): Proposal[] {
    const distinct = new Map(
      this.byAttempt.flatMap((option) => (option ? [[option.id, option]] : [])),
    );
    const ranked = [...distinct.values()].sort(byMerit);
    const { stopgap } = this;
    if (stopgap && ranked.every((option) => beats(stopgap, option))) ranked.unshift(stopgap);
    const [best] = ranked;
    // Another option earns its place by filling something: doing less than the best is no choice.
    const useful = ranked.filter(
      (option) =>
        option === best ||
        (option.breaks.length <= best.breaks.length &&
          (option.changes > 0 || option.lostPlaces <= best.lostPlaces)),
    );
    return useful.slice(0, this.wanted).map((option) => ({
      ...option,
      proven: option === best && best.breaks.length === 0 && best.cost <= this.leastCost + 1e-4,
    }));
  }
}
