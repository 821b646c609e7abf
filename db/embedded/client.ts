import { Worker } from "node:worker_threads";
import type { Answer, Question } from "./database.worker.ts";

type Options = { rowMode?: "array" | "object" };

/**
 * PGlite in a thread of its own, since it blocks the one that it runs on. It has the two methods
 * that Drizzle calls. An engine that fails, as on a full disk, is started afresh for the next query.
 */
export class EmbeddedClient {
  private worker?: Worker;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly script: URL,
    private readonly folder: string,
  ) {}

  query(sql: string, params: unknown[] = [], { rowMode }: Options = {}) {
    return this.inTurn(() => this.ask(this.start(), { sql, params, rowMode }));
  }

  transaction<T>(work: (client: Pick<EmbeddedClient, "query">) => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      const worker = this.start();
      let last: Promise<unknown> = Promise.resolve();
      const query = (sql: string, params: unknown[] = [], { rowMode }: Options = {}) => {
        const result = last.then(() => this.ask(worker, { sql, params, rowMode }));
        last = result.catch(() => {});
        return result;
      };
      await query("begin");
      try {
        const result = await work({ query });
        await query("commit");
        return result;
      } catch (error) {
        await query("rollback").catch(() => {});
        throw error;
      }
    });
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      this.closed = true;
      const { worker } = this;
      if (worker) await this.ask(worker, "close").finally(() => worker.terminate());
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }

  private start(): Worker {
    if (this.closed) throw new Error("The database is closed");
    this.worker ??= new Worker(this.script, { workerData: this.folder });
    return this.worker;
  }

  private async ask(worker: Worker, question: Question) {
    if (worker !== this.worker) throw new Error("The database stopped during a transaction");
    const answer = await new Promise<Answer>((resolve) => {
      const settle = (reply: Answer) => {
        worker.off("message", settle).off("error", fail).off("exit", fail);
        resolve(reply);
      };
      const fail = (cause: unknown) =>
        settle({ error: (cause as Error).message ?? "The database stopped", fatal: true });
      worker.on("message", settle).on("error", fail).on("exit", fail).postMessage(question);
    });
    if ("rows" in answer) return answer;
    if (answer.fatal) {
      this.worker = undefined;
      await worker.on("error", () => {}).terminate();
    }
    throw Object.assign(new Error(answer.error), { code: answer.code });
  }
}
