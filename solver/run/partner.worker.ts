import { parentPort } from "node:worker_threads";
import { World } from "../../roster/world.ts";
import { strategyOf } from "../methods.ts";
import { loadHighs } from "../mip/highs.ts";
import { compile } from "../model/compile.ts";
import { heldSolution } from "../model/solution.ts";
import { Budget } from "./budget.ts";
import { Incumbent } from "./incumbent.ts";
import { Link } from "./link.ts";
import type { Errand } from "./partner.ts";
import { Random } from "./random.ts";
import { Run } from "./run.ts";

const loading = loadHighs();

async function work({ roster, brief, method, start, seed, deadline, flags, port }: Errand) {
  const highs = await loading;
  const budget = new Budget(deadline, flags);
  // A repair can be over before this thread has so much as started.
  if (budget.over) return port.postMessage({ proofs: { leastOpen: 0, leastCosts: [] }, end: {} });
  const model = compile(new World(roster), brief);
  const incumbent = new Incumbent(model, start ?? heldSolution(model));
  const link = new Link(port, incumbent);
  const sync = () => link.sync();
  try {
    const random = new Random(seed);
    strategyOf(method).solve(
      new Run({ incumbent, random, highs, lane: 1, lanes: 2, notes: link.notes, sync }, budget),
    );
    link.send({});
  } catch (error) {
    link.send({ error: error instanceof Error ? (error.stack ?? error.message) : String(error) });
  }
}

parentPort?.on("message", work);
