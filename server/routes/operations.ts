import { sql } from "drizzle-orm";
import { z } from "zod";
import { route } from "../http/route.ts";
import { VERSION } from "../package.ts";
import { Refusal } from "../refusal.ts";

const answer = z.object({ status: z.literal("ok"), version: z.string() });
const OK = { status: "ok", version: VERSION } as const;

export const operationRoutes = [
  route({
    method: "GET",
    path: "/api/health",
    needs: "anyone",
    summary: "Whether the process serves",
    answer,
    handle: () => OK,
  }),
  route({
    method: "GET",
    path: "/api/ready",
    needs: "anyone",
    summary: "Whether the process can reach its database",
    answer,
    async handle({ services }) {
      await services.db.execute(sql`select 1`).catch(() => {
        throw new Refusal(503, "The database cannot be reached.");
      });
      return OK;
    },
  }),
  route({
    method: "GET",
    path: "/api/metrics",
    needs: "admin",
    summary: "Metrics for Prometheus",
    produces: "text/plain",
    async handle({ services }) {
      const { registry } = services.metrics;
      const headers = { "content-type": registry.contentType };
      return new Response(await registry.metrics(), { headers });
    },
  }),
];
