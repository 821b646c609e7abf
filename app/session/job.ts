import { toast } from "sonner";
import type { RosterDiff } from "../../roster/diff.ts";
import type { Connection } from "../../roster/doc/connection.ts";
import type { Applied } from "../../roster/protocol/events.ts";
import type { JobRequest, JobResult, Progress, Proposal } from "../../roster/protocol/jobs.ts";
import { messageOf } from "../lib/api.ts";
import { Store } from "../lib/store.ts";
import type { RosterSocket } from "./findings.ts";

export interface Preview {
  proposal: Proposal;
  job: Job;
}

/** What a job needs of the session that it runs in. */
interface Host {
  socket: RosterSocket;
  connection: Connection;
  preview: Store<Preview | undefined>;
  adopt(diff: RosterDiff, proposal: Proposal): void;
}

interface JobState {
  status: "idle" | "running" | "done" | "cancelled" | "failed";
  request?: JobRequest;
  progress: Progress[];
  /** The latest; a running job replaces it as it improves. */
  result?: JobResult;
  error?: string;
  applying?: boolean;
  applied?: Proposal;
}

const IDLE: JobState = { status: "idle", progress: [] };
const OFFLINE = "The solver runs on the server, which cannot be reached just now.";
const REPLY_MS = 20_000;

/** One solver job at a time, under a name. It outlives the view that started it. */
export class Job {
  readonly state = new Store(IDLE);
  /** The server's name for it. */
  id?: string;
  /** Rises with each start, so that the answers to an earlier one are ignored. */
  private run = 0;

  constructor(private readonly session: Host) {
    const { socket } = session;
    socket.on("job:update", (id, update) => {
      if (id !== this.id) return;
      if ("result" in update) this.show(update.result);
      else this.update({ progress: [...this.state.get().progress, update.progress] });
    });
    socket.on("job:end", (id, end) => {
      if (id === this.id)
        this.update({ status: end.state, error: end.state === "failed" ? end.error : undefined });
    });
    socket.on("disconnect", () => {
      if (this.id && this.state.get().status === "running")
        this.update({ status: "failed", error: "The connection was lost while the solver ran." });
    });
  }

  readonly start = async (request: JobRequest): Promise<void> => {
    this.clear();
    const { run, session } = this;
    this.state.set({ ...IDLE, status: "running", request });
    try {
      await this.reachServer();
      if (run !== this.run) return;
      // A callback, not a promise: the first update may come in the same batch as the reply.
      session.socket.timeout(REPLY_MS).emit("job:start", request, (timedOut, answer) => {
        if (run !== this.run) {
          if (answer?.ok) this.stop(answer.job);
        } else if (timedOut) this.update({ status: "failed", error: OFFLINE });
        else if (answer.ok) this.id = answer.job;
        else this.update({ status: "failed", error: answer.error });
      });
    } catch (error) {
      if (run === this.run) this.update({ status: "failed", error: messageOf(error) });
    }
  };

  /** Stops it, and keeps the best that it has found. */
  readonly cancel = (): void => {
    if (this.id) this.stop(this.id);
    else this.clear();
  };

  /** Stops it, and forgets it and its preview. */
  readonly clear = (): void => {
    if (this.id && this.state.get().status === "running") this.stop(this.id);
    this.run++;
    this.id = undefined;
    this.preview(undefined);
    this.state.set(IDLE);
  };

  /** Shows a proposal in every view, under a bar that offers to apply it. */
  readonly preview = (proposal: Proposal | undefined): void => {
    const { preview } = this.session;
    if (proposal) preview.set({ proposal, job: this });
    else if (preview.get()?.job === this) preview.set(undefined);
  };

  /** One step to undo. If an edit has overtaken the proposal, says so and computes again. */
  readonly apply = async (proposal: Proposal): Promise<boolean> => {
    const { request, applying } = this.state.get();
    if (!request || !this.id || applying) return false;
    this.update({ applying: true });
    try {
      const answer = await this.askToApply(this.id, proposal);
      if (!answer.applied) {
        toast.warning("That proposal is out of date, so a new one is being worked out.", {
          description: answer.reason,
        });
        this.start(request);
        return false;
      }
      this.session.adopt(answer.diff, proposal);
      this.clear();
      this.state.set({ ...IDLE, applied: proposal });
      return true;
    } catch (error) {
      this.update({ applying: false });
      toast.error(messageOf(error));
      return false;
    }
  };

  private async askToApply(job: string, proposal: Proposal): Promise<Applied> {
    await this.reachServer();
    const answer = await this.session.socket
      .timeout(REPLY_MS)
      .emitWithAck("job:apply", { job, proposal: proposal.id })
      .catch(() => {
        throw new Error("The server did not answer. Check the roster before you try again.");
      });
    if (!answer.ok) throw new Error(answer.error);
    return answer;
  }

  /** The server works on the roster as it holds it, so every edit must be there first. */
  private reachServer(): Promise<void> {
    const { connection } = this.session;
    const patience = connection.state.connected ? REPLY_MS : REPLY_MS / 5;
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(OFFLINE)), patience);
      connection.whenSaved().then(resolve, reject);
    });
  }

  private stop(job: string): void {
    this.session.socket.emit("job:cancel", { job }, () => {});
  }

  /** A preview follows its option as that improves in place. */
  private show(result: JobResult): void {
    const shown = this.session.preview.get();
    const earlier: Proposal[] = this.state.get().result?.options ?? [];
    this.update({ result });
    if (shown?.job !== this) return;
    const { id } = shown.proposal;
    const place = earlier.findIndex((option) => option.id === id);
    const same = place > 0 ? result.options.find((option) => option.id === id) : undefined;
    this.preview(same ?? result.options[place] ?? result.options[0]);
  }

  private update(change: Partial<JobState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }
}
