import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { clock } from "./budget.ts";
import type { Found, Incumbent, Proofs } from "./incumbent.ts";

interface News {
  best?: Found;
  proofs: Proofs;
  /** The sender has ended, with this error if it failed. */
  end?: { error?: string };
}

/** A line between the two lanes of one method, for what only that method understands. */
export interface Notes {
  /** Oldest first. It fills whenever the lane asks if it is done. */
  inbox: unknown[];
  send(note: unknown): void;
}

/** Sending takes at most about this share of a lane's time. */
const SENDING_SHARE = 0.02;

/** Keeps two threads' incumbents alike, without either having to return to its event loop. */
export class Link {
  /** Set once the other lane has ended. */
  end?: News["end"];
  readonly notes: Notes = { inbox: [], send: (note) => this.port.postMessage({ note }) };
  private sentVersion: number;
  private shared: Found;
  private quietUntil = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly incumbent: Incumbent,
  ) {
    this.sentVersion = incumbent.version;
    this.shared = incumbent.best;
  }

  sync(): void {
    const { incumbent, port } = this;
    for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
      if ("note" in got.message) {
        this.notes.inbox.push(got.message.note);
        continue;
      }
      const { best, proofs, end }: News = got.message;
      if (best && incumbent.offer(best.solution, best.score)) this.shared = incumbent.best;
      incumbent.adopt(proofs);
      this.end ??= end;
    }
    if (incumbent.version === this.sentVersion) return;
    if (clock() >= this.quietUntil || incumbent.proven) this.send();
  }

  send(end?: News["end"]): void {
    const began = clock();
    const { best, proofs, version } = this.incumbent;
    this.port.postMessage({ best: best === this.shared ? undefined : best, proofs, end });
    [this.shared, this.sentVersion] = [best, version];
    this.quietUntil = clock() + Math.min(0.5, (clock() - began) / SENDING_SHARE);
  }
}
