import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { readForNeighbours } from "../../server/neighbours/reading.ts";
import { tellOfNeighbours } from "../../server/neighbours/telling.ts";
import { serveWithFaultySolver } from "../server/in-process.js";
import { blankDataDir } from "../support/server.js";
import { elm, oak } from "./wards.js";

vi.mock("../../server/neighbours/reading.ts", { spy: true });
vi.mock("../../server/neighbours/telling.ts", { spy: true });

const SOON = { timeout: 30_000 };
let server;
beforeAll(async () => {
  server = await serveWithFaultySolver({ DATA_DIR: await blankDataDir() });
});
afterAll(() => server.close());

const at = (id) => `/api/rosters/${id}`;
const expectElsewhere = (id) =>
  expect.poll(async () => (await server.script.get(at(id))).elsewhere, SOON);

async function linked(...files) {
  const [one, two] = await Promise.all(files.map((file) => server.createRoster(file)));
  await server.script.post(`${at(one)}/neighbours`, { roster: two });
  await server.services.neighbours.changed();
  return [one, two];
}

test("an edit has a neighbour told once and not read, and still renews its figures", async () => {
  const [one, two] = await linked(oak(), elm({ work: { n: ["day"] } }));
  vi.clearAllMocks();
  await server.script.post(`${at(one)}/edits`, { assign: [{ shift: "early", person: "nia" }] });
  await expectElsewhere(two).toHaveLength(1);
  await server.services.neighbours.changed();
  expect(tellOfNeighbours.mock.calls.map(([{ id }]) => id)).toEqual([two]);
  expect(readForNeighbours.mock.calls.map(([, { id }]) => id)).not.toContain(two);
  const { rosters } = await server.script.get(`${at(two)}/organisation`);
  expect(rosters.map(({ days }) => days[0].brokenRules)).toEqual([1, 1]);

  await server.script.post(`${at(two)}/edits`, { assign: [{ shift: "late", person: "eva" }] });
  await server.services.neighbours.changed();
  expect(tellOfNeighbours).toHaveBeenCalledOnce();
});

test("work elsewhere that an edit removes is told again", async () => {
  const [, two] = await linked(oak({ work: { nia: ["early"] } }), elm());
  await expectElsewhere(two).toHaveLength(1);
  const author = { id: "eva", name: "Eva" };
  await server.services.rooms.use(two, (room) =>
    room.edit({ author }, (roster) => ({ ...roster, elsewhere: [] })),
  );
  await expectElsewhere(two).toHaveLength(1);
});
