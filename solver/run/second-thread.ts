import { setTimeout as sleep } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import { wallTime } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import { Link } from "./link.ts";
import type { JobLog } from "./log.ts";
import type { WorkerTask } from "./worker.ts";
import { SolverWorker } from "./worker.ts";

/** How long a worker may take to hand in its last solution once time is up, and to be free again. */
const LAST_WORD_SECONDS = 0.05;
const RUNAWAY_SECONDS = 2;

/** The second thread's part in one run, as the first sees it. It does nothing until it is called. */
export class SecondThread {
  private readonly channel = new MessageChannel();
  private worker?: SolverWorker;
  private link?: Link;

  constructor(private readonly task: Omit<WorkerTask, "port">) {}

  get isAtWork(): boolean {
    return this.worker !== undefined && !this.worker.failed && !this.link?.end;
  }

  call(): void {
    if (this.worker) return;
    this.worker = SolverWorker.take();
    this.worker.send({ ...this.task, port: this.channel.port2 });
  }

  linkTo(incumbent: Incumbent, log: JobLog): Link {
    this.link = new Link(this.channel.port1, incumbent, log);
    return this.link;
  }

  sync(): void {
    if (this.worker) this.link?.sync();
  }

  async lastWord(isNeedless: boolean): Promise<void> {
    const limit = isNeedless ? 0 : wallTime() + LAST_WORD_SECONDS;
    for (; this.isAtWork && wallTime() < limit; this.sync()) await sleep(1);
    if (this.link?.end?.error)
      process.emitWarning(`A solver thread failed: ${this.link.end.error}`);
  }

  /** Frees the worker for the next task, which queues behind this one, but ends it if it runs on. */
  async release(): Promise<void> {
    this.worker?.release();
    for (
      const limit = wallTime() + RUNAWAY_SECONDS;
      this.isAtWork && wallTime() < limit;
      this.sync()
    )
      await sleep(10, undefined, { ref: false });
    if (!this.link?.end || this.link.end.error) this.worker?.dismiss();
    this.channel.port1.close();
  }
}
