import { type MessagePort, Worker } from "node:worker_threads";
import type { Method } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import type { Specification } from "../model/specification.ts";
import type { Solution } from "../model/types.ts";
import { WORKER_FILE } from "../worker-file.ts";

/** What the second thread is asked to do. */
export interface WorkerTask {
  roster: Roster;
  spec: Specification;
  method: Method;
  start?: Solution;
  seed: number;
  deadline: number;
  flags: readonly Int32Array[];
  port: MessagePort;
}

/** A second thread. It is kept between jobs, since starting one takes longer than most repairs. */
export class SolverWorker {
  private static idle?: SolverWorker;
  failed = false;
  private readonly worker = new Worker(WORKER_FILE);

  private constructor() {
    this.worker.unref();
    for (const event of ["error", "exit"]) {
      this.worker.on(event, () => {
        this.failed = true;
      });
    }
  }

  static take(): SolverWorker {
    const { idle } = SolverWorker;
    SolverWorker.idle = undefined;
    return idle && !idle.failed ? idle : new SolverWorker();
  }

  send(task: WorkerTask): void {
    this.worker.postMessage(task, [task.port]);
  }

  release(): void {
    if (SolverWorker.idle && !SolverWorker.idle.failed) this.dismiss();
    else SolverWorker.idle = this;
  }

  dismiss(): void {
    this.failed = true;
    void this.worker.terminate();
  }
}
