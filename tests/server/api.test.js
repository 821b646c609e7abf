import { afterAll, beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { check } from "../../roster/check/index.ts";
import { LIMITS } from "../../server/limits.ts";
import { openEvents, startJob } from "../support/clients.js";
import { startServer } from "../support/server.js";
import { AMPLE, ANA_IS_SICK, storedKeys, ward } from "./ward.js";

let server;
let script;

beforeAll(async () => {
  server = await startServer();
  script = server.script;
});
afterAll(() => server.stop());

const refused = (status, message) => ({ status, message: expect.stringMatching(message) });

test("a roster comes back as it was given, with the findings of `check`", async () => {
  const file = ward({
    name: "Ward\0 '; drop table rosters; -- \u{1f3e5}",
    work: { ana: ["late", "early"] },
  });
  const id = await server.createRoster(file);
  expect(await script.get(`/api/rosters/${id}`)).toEqual(file);
  expect(await script.get(`/api/rosters/${id}/findings`)).toEqual(check(file));
});

test("edits are one step, keep a pin, and may be repeated", async () => {
  const id = await server.createRoster(
    ward({ assignments: [{ shift: "day", person: "ana", pinned: true }] }),
  );
  const edits = {
    assign: [
      { shift: "day", person: "ana" },
      { shift: "late", person: "ben" },
    ],
  };
  expect(await script.post(`/api/rosters/${id}/edits`, edits)).toEqual({ version: 1 });
  expect(await script.post(`/api/rosters/${id}/edits`, edits)).toEqual({ version: 1 });
  await script.post(`/api/rosters/${id}/edits`, { unassign: [{ shift: "late", person: "ben" }] });
  expect((await script.get(`/api/rosters/${id}`)).assignments).toEqual([
    { shift: "day", person: "ana", pinned: true },
  ]);
});

test("bad input gets its place and cause, and changes nothing", async () => {
  const id = await server.createRoster(ward());
  const good = { shift: "late", person: "ben" };
  const impossible = { ...ward(), shifts: [{ ...ward().shifts[2], date: "2027-02-30" }] };
  for (const [path, body, cause] of [
    ["", '{"format": 1,\n "name" "x"}', /line 2, column 9: not valid JSON: expected a colon/],
    ["", impossible, /shifts\[0\]\.date: .*2027-02-30/],
    ["", { ...ward(), people: [] }, /assignments\[0\]\.person: .*"ana"/],
    [
      `/${id}/edits`,
      { assign: [good, { ...good, person: "zed" }] },
      /assign\[1\]\.person: .*"zed"/,
    ],
    [
      `/${id}/edits`,
      { assign: [good], unassign: [{ ...good, shift: "x" }] },
      /unassign\[0\]\.shift/,
    ],
    [`/${id}/edits`, { asign: [good] }, /asign: unknown field/],
    [`/${id}/absences`, { ...ANA_IS_SICK, to: "2027-03-01" }, /to: the absence ends before/],
    [`/${id}/absences`, { ...ANA_IS_SICK, person: "zed" }, /person: there is no person "zed"/],
    [`/${id}/solve`, { seconds: -1 }, /seconds: must be above 0/],
  ])
    await expect(script.post(`/api/rosters${path}`, body)).rejects.toMatchObject(
      refused(400, cause),
    );
  expect(await script.get(`/api/rosters/${id}`)).toEqual(ward());
  for (const path of ["/api/rosters/none", "/api/rosters/%00", "/api/nothing"])
    await expect(script.get(path)).rejects.toMatchObject({ status: 404 });
});

test("a request past its limit is refused", async () => {
  const body = { email: "a@example.org", password: "x".repeat(LIMITS.anonymousBytes) };
  await expect(server.stranger.post("/api/session", body)).rejects.toMatchObject(
    refused(413, /10 kB/),
  );
});

test("an absence is recorded, repaired and applied over HTTP, and only once", async () => {
  const base = `/api/rosters/${await server.createRoster(ward())}`;
  const { kind: _, ...absence } = ANA_IS_SICK;
  expect(await script.post(`${base}/absences`, absence)).toEqual({
    ...ANA_IS_SICK,
    hoursPerDay: 8,
  });
  await script.post(`${base}/absences`, absence);
  expect((await script.get(base)).absences).toHaveLength(1);

  const job = await script.post(`${base}/repair`, AMPLE);
  expect(job).toMatchObject({ state: "done", result: { before: { hardBreaches: 1 } } });
  const apply = () =>
    script.post(`${base}/jobs/${job.id}/apply`, { proposal: job.result.options[0].id });
  await apply();
  expect(check(await script.get(base)).findings.filter(({ hard }) => hard)).toEqual([]);
  await expect(apply()).rejects.toMatchObject(refused(409, /since changed/));
});

test("two leaders who apply different repairs at once fill the place once", async () => {
  const id = await server.createRoster(ward({ absences: [ANA_IS_SICK] }));
  const leaders = await Promise.all([0, 1].map(() => openEvents(script, id)));
  const jobs = await Promise.all(
    leaders.map((leader) => startJob(leader, { kind: "repair", ...AMPLE })),
  );
  for (const job of jobs) expect(await job.ended).toEqual({ state: "done" });
  const choices = ["ben", "cy"].map((person, index) => ({
    job: jobs[index].id,
    proposal: jobs[index].result.options.find(({ diff }) => diff.add[0]?.person === person).id,
  }));
  const answers = await Promise.all(
    leaders.map((leader, n) => leader.emitWithAck("job:apply", choices[n])),
  );
  expect(answers.map(({ applied }) => applied).sort()).toEqual([false, true]);
  expect(await storedKeys(script, id)).toEqual([expect.stringMatching(/^day\|(ben|cy)$/)]);
  for (const leader of leaders) leader.close();
});

test("a proposal that a later edit makes illegal is not applied", async () => {
  const shifts = ward().shifts.slice(0, 2);
  const sick = { ...ANA_IS_SICK, from: "2027-03-02", to: "2027-03-02" };
  const id = await server.createRoster(
    ward({ shifts, work: { ana: ["early"] }, absences: [sick] }),
  );
  const job = await script.post(`/api/rosters/${id}/repair`, AMPLE);
  const [{ id: proposal, diff }] = job.result.options;
  await script.post(`/api/rosters/${id}/edits`, {
    assign: [{ shift: "late", person: diff.add[0].person }],
  });
  await expect(
    script.post(`/api/rosters/${id}/jobs/${job.id}/apply`, { proposal }),
  ).rejects.toMatchObject(refused(409, /would break a rule: .*8 h of rest/));
});

test("a re-solve by an editor of one site keeps to that site", async () => {
  const id = await server.createRoster(ward());
  const lena = await server.member(id, "Lena", { role: "editor", sites: ["annex"] });
  const job = await lena.post(`/api/rosters/${id}/solve`, AMPLE);
  await lena.post(`/api/rosters/${id}/jobs/${job.id}/apply`, {
    proposal: job.result.options[0].id,
  });
  expect(await storedKeys(lena, id)).toEqual([expect.stringMatching(/^away\|/), "day|ana"]);
});

test("health, readiness, metrics and security headers", async () => {
  expect(await server.stranger.get("/api/ready")).toMatchObject({ status: "ok" });
  const { headers } = await server.stranger.request("GET", "/api/health");
  expect(headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
  expect(headers.get("cache-control")).toBe("no-store");
  const metrics = await (await script.request("GET", "/api/metrics")).text();
  expect(metrics).toMatch(/^rotamend_http_request_seconds_count\{.*route="\/api\/health".*\} 1$/m);
  expect(metrics).toMatch(/^process_resident_memory_bytes \d+/m);
});

test("the OpenAPI document is made from the schemas, and answers keep to it", async () => {
  const { openapi, paths } = await server.stranger.get("/api/openapi.json");
  const schemaOf = (part) => part.content["application/json"].schema;
  expect(openapi).toBe("3.1.0");
  expect(schemaOf(paths["/api/rosters"].post.requestBody).required).toContain("timeZone");
  const repair = paths["/api/rosters/{roster}/repair"].post;
  expect(schemaOf(repair.requestBody).properties.seconds).toMatchObject({ maximum: 3600 });
  expect(schemaOf(repair.responses[200]).properties.state.enum).toContain("done");
  expect(repair.parameters.map(({ name }) => name)).toEqual(["roster", "wait"]);

  const id = await server.createRoster(ward({ absences: [ANA_IS_SICK] }));
  for (const [method, path, body] of [
    ["get", ""],
    ["get", "/findings"],
    ["post", "/solve", AMPLE],
  ]) {
    const promised = schemaOf(paths[`/api/rosters/{roster}${path}`][method].responses[200]);
    const answer = await script[method](`/api/rosters/${id}${path}`, body);
    expect(z.fromJSONSchema(promised).safeParse(answer).error).toBeUndefined();
  }
});
