import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { Method } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import type { Brief } from "../model/brief.ts";
import type { Solution } from "../model/types.ts";
import { PARTNER_FILE } from "../partner-file.ts";

/** What the second thread is asked to do. */
export interface Errand {
  roster: Roster;
  brief: Brief;
  method: Method;
  start?: Solution;
  seed: number;
  deadline: number;
  flags: readonly Int32Array[];
  port: MessagePort;
}

/** A second thread. It is kept between jobs, since starting one takes longer than most repairs. */
export class Partner {
  private static idle?: Partner;
  failed = false;
  private readonly worker = new Worker(PARTNER_FILE);

  private constructor() {
    this.worker.unref();
    for (const event of ["error", "exit"]) {
      this.worker.on(event, () => {
        this.failed = true;
      });
    }
  }

  static take(): Partner {
    const { idle } = Partner;
    Partner.idle = undefined;
    return idle && !idle.failed ? idle : new Partner();
  }

  /** Returns the port on which it trades news. */
  send(errand: Omit<Errand, "port">): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.worker.postMessage({ ...errand, port: port2 }, [port2]);
    return port1;
  }

  release(): void {
    if (Partner.idle && !Partner.idle.failed) this.dismiss();
    else Partner.idle = this;
  }

  dismiss(): void {
    this.failed = true;
    void this.worker.terminate();
  }
}
