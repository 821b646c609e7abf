import { z } from "zod";
import {
  type JobRequest,
  type JobResult,
  repairRequestSchema,
  solveRequestSchema,
} from "../../roster/protocol/jobs.ts";
import { type Call, route } from "../http/route.ts";
import type { Asker } from "../jobs/jobs.ts";
import { Refusal } from "../refusal.ts";
import { appliedSchema, jobSchema } from "./answers.ts";

const query = z.object({
  wait: z
    .enum(["true", "false"])
    .default("true")
    .describe("With false, answers at once; ask for the job later"),
});

type RosterCall = Call<"editor", "/:roster">;

function askerIn({ params, user, access }: RosterCall): Asker {
  if (access.role === "viewer") throw new Refusal(403, "This roster is archived.");
  return { roster: params.roster, user, access };
}

async function describe(call: RosterCall, job: string) {
  const { id, state, error, result } = await call.services.jobs.find(askerIn(call), job);
  return { id, state, error: error ?? undefined, result: (result as JobResult) ?? undefined };
}

async function run(call: RosterCall & { query: z.infer<typeof query> }, request: JobRequest) {
  const { jobs } = call.services;
  const asker = askerIn(call);
  if (call.query.wait === "false") return describe(call, await jobs.start(asker, request));
  const ended = await new Promise<string>((resolve, reject) => {
    const follow = (job: string) => {
      call.request.signal.addEventListener("abort", () => jobs.cancel(asker, job).catch(reject));
      return { update() {}, end: () => resolve(job) };
    };
    jobs.start(asker, request, follow).catch(reject);
  });
  return describe(call, ended);
}

export const jobRoutes = [
  route({
    method: "POST",
    path: "/api/rosters/:roster/repair",
    needs: "editor",
    summary: "Work out ways to cover the absences; nothing changes until one is applied",
    query,
    body: repairRequestSchema,
    answer: jobSchema,
    handle: (call) => run(call, { kind: "repair", ...call.body }),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/solve",
    needs: "editor",
    summary: "Re-solve all that is not pinned; nothing changes until it is applied",
    query,
    body: solveRequestSchema,
    answer: jobSchema,
    handle: (call) => run(call, { kind: "solve", ...call.body }),
  }),
  route({
    method: "GET",
    path: "/api/rosters/:roster/jobs/:job",
    needs: "editor",
    summary: "A job's state and, once it has ended, its options",
    answer: jobSchema,
    handle: (call) => describe(call, call.params.job),
  }),
  route({
    method: "DELETE",
    path: "/api/rosters/:roster/jobs/:job",
    needs: "editor",
    summary: "Stop a job, which keeps the best that it has found",
    handle: (call) => call.services.jobs.cancel(askerIn(call), call.params.job),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/jobs/:job/apply",
    needs: "editor",
    summary: "Apply an option as one edit; 409 if an edit has overtaken it",
    body: z.strictObject({ proposal: z.string().describe("The option's id") }),
    answer: appliedSchema,
    async handle(call) {
      const { services, params, body } = call;
      const outcome = await services.jobs.apply(askerIn(call), params.job, body.proposal);
      if (!outcome.applied) throw new Refusal(409, outcome.reason);
      return outcome;
    },
  }),
];
