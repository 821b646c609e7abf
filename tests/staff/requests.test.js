import { describe, expect, test } from "vitest";
import { digestOf } from "../../formats/publishing/told.ts";
import { World } from "../../roster/world.ts";
import { AMPLE } from "../server/ward.js";
import { refused, routesOf, sharedServer } from "../support/calls.js";
import { SOON } from "./receivers.js";
import { comingWard, day, holderOf, sickOn, staffed } from "./ward.js";

const server = sharedServer();
const ward = (work, fields, options) => staffed(server(), comingWard(work, fields), options);
const names = ({ people }) => people.map(({ name }) => name);

describe("keys", () => {
  test("a read-only link gains no power, and a key ends when replaced or revoked", async () => {
    const { leader, ana } = await ward({ ana: ["E0"] });
    const [link] = await leader.get("/staff-links");
    await expect(holderOf(server().url, link.url.split("/").at(-1)).page()).rejects.toMatchObject(
      refused(401),
    );
    await expect(ana.caller.get(`/api/rosters/${leader.id}`)).rejects.toMatchObject(refused(401));

    const fresh = holderOf(server().url, (await leader.post("/staff-keys", { person: "ana" })).key);
    await expect(ana.page()).rejects.toMatchObject(refused(401));
    expect(await fresh.shifts()).toEqual(["E0"]);
    await leader.post("/staff-keys/revoke", { person: "ana" });
    await expect(fresh.ask(sickOn(0))).rejects.toMatchObject(refused(401));
  });

  test("a key goes on into the next period, and outlives its own", async () => {
    const { leader, ana } = await ward({ ana: ["E0"] });
    const next = routesOf(server().script, (await leader.post("/next")).id);
    expect((await ana.page()).roster).toBe("Elm Ward");
    await ana.ask(sickOn(9));
    await leader.call("DELETE", "");
    expect((await next.get()).absences).toMatchObject([{ person: "ana", from: day(9) }]);
    expect((await ana.page()).absences).toEqual([sickOn(9)]);
  });

  test("too many calls are turned away, for that person alone", async () => {
    const { ana, ben } = await ward();
    const tries = Array.from({ length: 121 }, () =>
      ana.caller.request("POST", "/api/my/requests", "{"),
    );
    expect((await Promise.all(tries)).filter(({ status }) => status === 429)).toHaveLength(1);
    await ben.ask(sickOn(0));
  });

  test("a link in a message answers its offer, and opens nothing else", async () => {
    const { leader, stored } = await ward({ ben: ["L3"] });
    const { id } = await leader.post("/offers", { shift: "E0", people: ["ben"] });
    const other = await leader.post("/offers", { shift: "E1", people: ["ben"] });
    const { text } = await leader.post(`/requests/${id}/message`, { person: "ben" });
    const ben = holderOf(server().url, text.split("/").at(-1));
    expect(await ben.page()).toMatchObject({ answersOnly: true, shifts: [], offers: [{ id }] });
    await expect(ben.ask(sickOn(0))).rejects.toMatchObject(refused(403));
    await expect(ben.answer(other.id, true)).rejects.toMatchObject(refused(404));
    await ben.answer(id, true);
    expect(await stored()).toEqual(["E0|ben", "L3|ben"]);
  });
});

describe("cover", () => {
  test("the first yes takes a sick person's place, and that alone is published", async () => {
    const { leader, ana, ben, cy, dara, stored, entry } = await ward({ ana: ["E0"] });
    await leader.assign("L5", "cy");
    await ana.ask({ ...sickOn(0), note: "Migraine" });
    const { id } = await leader.post("/offers", { shift: "E0", people: ["ben", "cy", "dara"] });
    expect(JSON.stringify(await cy.page())).not.toMatch(/sick|Migraine|Ana|\+44|L5/);

    await ben.answer(id, false);
    expect(await cy.answer(id, true)).toEqual({ id, state: "granted" });
    expect(await cy.answer(id, true)).toEqual({ id, state: "granted" });
    await expect(dara.answer(id, true)).rejects.toMatchObject(refused(409));
    await expect(ana.answer(id, true)).rejects.toMatchObject(refused(404));

    expect(await stored()).toEqual(["E0|cy", "L5|cy"]);
    expect([await ana.shifts(), await cy.shifts()]).toEqual([[], ["E0"]]);
    expect(await dara.page()).toMatchObject({ offers: [], pastOffers: [{ id, state: "lapsed" }] });
    expect(await entry(id)).toMatchObject({ state: "granted", isNews: true, closedBy: "Cy" });
    expect(JSON.stringify((await leader.history())[0])).toMatch(/"Cy".*Said yes/);

    await leader.unassign("L5", "cy");
    expect((await leader.get("/publication")).last.digest).toBe(
      digestOf(new World(await leader.get())),
    );
  });

  test("a no is remembered by the call list and by repairs, until they say yes after all", async () => {
    const { leader, ana, stored } = await ward({ ana: ["E0"] });
    await ana.ask(sickOn(0));
    for (const person of ["ben", "cy"])
      await leader.post("/calls", { shift: "E0", person, accept: false });
    const list = await leader.get("/call-list?shift=E0");
    expect([names(list), list.declined.length, list.absent]).toEqual([["Dara"], 2, "Ana"]);
    const { options } = (await leader.post("/repair", AMPLE)).result;
    expect(options.flatMap(({ diff }) => diff.add)).toEqual([{ shift: "E0", person: "dara" }]);

    await leader.post("/calls", { shift: "E0", person: "ben", accept: true });
    expect(await stored()).toEqual(["E0|ben"]);
    expect((await leader.get()).wishes).toMatchObject([{ person: "cy", declined: true }]);
  });

  test("overtime comes last, and its cost is shown only to those who may see pay", async () => {
    const file = comingWard(
      { ben: ["E2"] },
      { fullTimeHours: 12, overtime: { above: 12, percent: 50 } },
    );
    file.people[1].rate = 10;
    const { leader } = await staffed(server(), file);
    const { people } = await leader.get("/call-list?shift=E0");
    expect(people.at(-1)).toMatchObject({ name: "Ben", overtime: 4, cost: 100 });
    const editor = routesOf(await server().member(leader.id, "Lena"), leader.id);
    expect((await editor.get("/call-list?shift=E0")).people.at(-1)).not.toHaveProperty("cost");
  });

  test("a yes is checked again, against the draft and against what is published", async () => {
    const { leader, ben, cy, dara } = await ward({ ben: ["L0"] });
    await leader.unassign("L0", "ben");
    const { id, skipped } = await leader.post("/offers", {
      shift: "E1",
      people: ["ben", "cy", "dara"],
    });
    expect(skipped).toMatchObject([{ person: "ben" }]);
    await expect(ben.answer(id, true)).rejects.toMatchObject(
      refused(409, expect.stringContaining("rest")),
    );
    await leader.assign("L0", "cy");
    // Cy has not been told of that shift, so the reason does not speak of it.
    await expect(cy.answer(id, true)).rejects.toMatchObject(
      refused(409, expect.not.stringContaining("rest")),
    );
    await leader.assign("E1", "ana");
    await expect(dara.answer(id, true)).rejects.toMatchObject(
      refused(409, "That place has been taken."),
    );
  });

  test("someone who leaves part-way keeps what they worked", async () => {
    const { leader, ana, ben } = await ward({ ana: ["E0"] });
    await ana.ask({ kind: "sick", from: `${day(0)}T10:00`, to: day(0) });
    await ben.answer((await leader.post("/offers", { shift: "E0", people: ["ben"] })).id, true);
    const timesOf = async (one) =>
      (await one.page()).shifts.map(({ told }) => `${told.start}-${told.end}`);
    expect([await timesOf(ana), await timesOf(ben)]).toEqual([["06:00-10:00"], ["10:00-14:00"]]);
  });

  test("whoever was told that a place is theirs learns that it has gone to another", async () => {
    const { leader, ana, ben } = await ward({ ana: ["E0"] });
    await leader.unassign("E0", "ana");
    await expect(ben.ask({ kind: "claim", shift: "E0" })).rejects.toMatchObject(refused(409));
    await leader.post("/calls", { shift: "E0", person: "ben", accept: true });
    expect([await ana.shifts(), await ben.shifts()]).toEqual([[], ["E0"]]);
  });

  test("a repair that moves two people applies when both have agreed", async () => {
    const file = comingWard({ ana: ["E0"], ben: ["L0"] }, { days: 1 });
    file.people.pop();
    file.shifts[0].only = ["ana", "ben"];
    const { leader, ana, ben, cy, stored } = await staffed(server(), file);
    await ana.ask(sickOn(0));
    const job = await leader.post("/repair", AMPLE);
    const option = job.result.options.find(({ lostPlaces }) => lostPlaces === 0);
    const { id } = await leader.post(`/jobs/${job.id}/offer`, { proposal: option.id });
    expect((await ben.page()).offers).toMatchObject([
      { gains: [{ shift: "E0" }], loses: [{ shift: "L0" }] },
    ]);
    await ben.answer(id, true);
    expect(await stored()).toEqual(["E0|ana", "L0|ben"]);
    await cy.answer(id, true);
    expect(await stored()).toEqual(["E0|ben", "L0|cy"]);
    expect([await ben.shifts(), await cy.shifts()]).toEqual([["E0"], ["L0"]]);
  });

  test("an offer runs out, and is news for the leader", async () => {
    const { leader, ben, entry } = await ward({}, {}, { published: false });
    const { id } = await leader.post("/offers", { shift: "E0", people: ["ben"], minutes: 0.001 });
    await expect.poll(() => entry(id), SOON).toMatchObject({ state: "expired", isNews: true });
    await expect(ben.answer(id, true)).rejects.toMatchObject(refused(409, "That has run out."));
  });

  test("an editor of another site can neither offer a shift nor see its requests", async () => {
    const { leader, ben } = await ward({}, { sites: [{ id: "ward" }, { id: "annex" }] });
    await ben.ask({ kind: "claim", shift: "E0" });
    const member = await server().member(leader.id, "Lena", { role: "editor", sites: ["annex"] });
    const editor = routesOf(member, leader.id);
    await expect(editor.post("/offers", { shift: "E0", people: ["ben"] })).rejects.toMatchObject(
      refused(403),
    );
    expect((await editor.get("/requests")).requests).toEqual([]);
  });
});

describe("requests", () => {
  test("a swap needs the colleague and then a leader, in whose name it is recorded", async () => {
    const { leader, ana, ben, stored, decide } = await ward({ ana: ["E0"], ben: ["E3"] });
    const asked = { kind: "swap", give: "E0", with: "ben", take: "E3" };
    const { id } = await ana.ask(asked);
    expect(await ana.ask(asked)).toEqual({ id, state: "asking" });
    await expect(decide(id, { grant: true })).rejects.toMatchObject(refused(409));
    expect(await ben.answer(id, true)).toEqual({ id, state: "waiting" });
    expect(await stored()).toEqual(["E0|ana", "E3|ben"]);
    const lena = routesOf(await server().member(leader.id, "Lena"), leader.id);
    await lena.post(`/requests/${id}/decision`, { grant: true });
    expect([await ana.shifts(), await ben.shifts()]).toEqual([["E3"], ["E0"]]);
    expect(JSON.stringify((await leader.history())[0])).toMatch(/"Lena".*Granted Ana's swap/);
  });

  test("the swaps that are listed are just those that can be asked for, and a refusal gives no reason of a colleague's", async () => {
    const absences = [{ person: "dara", ...sickOn(1) }];
    const work = { ana: ["E1", "E5"], ben: ["L0", "E3"], cy: ["L4", "L6"], dara: ["E2"] };
    const { ana } = await ward(work, { absences });
    const { swaps } = await ana.caller.get("/api/my/swaps?give=E1");
    const listed = swaps.map((swap) => `${swap.with} ${swap.take?.shift}`);
    expect(listed.sort()).toEqual(["ben L0", "cy L6", "cy undefined"]);
    for (const colleague of ["ben", "cy", "dara"]) {
      for (const take of [undefined, ...work[colleague]]) {
        const answer = await ana
          .ask({ kind: "swap", give: "E1", with: colleague, take })
          .catch((error) => error);
        expect(answer.status).toBe(listed.includes(`${colleague} ${take}`) ? undefined : 409);
        expect(answer.message ?? "").not.toMatch(/sick|Ben|Cy|Dara/);
      }
    }
  });

  test("with autoGrant, a claim that breaks nothing is granted, and one that bends a rule waits", async () => {
    const rules = [{ rule: "hours", per: "week", max: 8, weight: 1 }];
    const { ana, ben, entry, stored } = await ward({ ben: ["E3"] }, { autoGrant: true, rules });
    const bent = await ben.ask({ kind: "claim", shift: "E0" });
    expect(await entry(bent.id)).toMatchObject({
      state: "waiting",
      breaks: [expect.stringContaining("Ben")],
    });
    expect(await ana.ask({ kind: "claim", shift: "E0" })).toMatchObject({ state: "granted" });
    expect(await stored()).toEqual(["E0|ana", "E3|ben"]);
    expect((await ben.page()).requests).toMatchObject([{ state: "lapsed" }]);
  });

  test("open shifts are those that the rules allow, an absent colleague's among them", async () => {
    const { ana, ben } = await ward({ ana: ["E2"], ben: ["L0"], cy: ["L2"] }, { days: 3 });
    await ana.ask(sickOn(2));
    const { shifts } = await ben.caller.get("/api/my/open-shifts");
    expect(shifts.map(({ shift }) => shift)).toEqual(["L1", "E2"]);
    await expect(ben.ask({ kind: "claim", shift: "E1" })).rejects.toMatchObject(refused(409));
  });

  test("leave shows what it hits and who else is off, and is granted with its repair", async () => {
    const absences = [{ person: "dara", kind: "leave", from: day(0), to: day(2) }];
    const { leader, ana, entry, decide, stored } = await ward({ ana: ["E1"] }, { absences });
    const { id } = await ana.ask({ kind: "leave", from: day(1), to: day(1) });
    const { absence, uncovered, alsoOff } = await entry(id);
    expect([uncovered, alsoOff]).toMatchObject([
      [{ shift: "E1" }],
      [expect.stringContaining("Dara")],
    ]);
    const job = await leader.post("/repair", { ...AMPLE, supposing: absence });
    const [{ id: proposal, diff }] = job.result.options;
    expect((await leader.get()).absences).toHaveLength(1);
    await decide(id, { grant: true, reply: "Enjoy", repair: { job: job.id, proposal } });
    expect(await stored()).toEqual([`E1|${diff.add[0].person}`]);
    expect(await ana.page()).toMatchObject({
      shifts: [],
      absences: [{ kind: "leave" }],
      requests: [{ state: "granted", reply: "Enjoy" }],
    });
  });

  test("the repair for leave leaves a sick colleague's place alone, even on the same shift", async () => {
    const { leader, ana, ben, entry, decide, stored } = await ward(
      { ana: ["E1"], ben: ["E1"] },
      { need: 2 },
    );
    await ben.ask(sickOn(1));
    const { id } = await ana.ask({ kind: "leave", from: day(1), to: day(1) });
    const job = await leader.post("/repair", { ...AMPLE, supposing: (await entry(id)).absence });
    await decide(id, { grant: true, repair: { job: job.id, proposal: job.result.options[0].id } });
    expect(await stored()).toEqual(["E1|ben", expect.stringMatching(/^E1\|(cy|dara)/)]);
  });

  test("with no channel, the leader has a message for everyone whom leave moves, which gives no reason", async () => {
    const { leader, ana, entry, decide } = await ward({ ana: ["E1"] });
    const { id } = await ana.ask({ kind: "leave", from: day(1), to: day(1) });
    const job = await leader.post("/repair", { ...AMPLE, supposing: (await entry(id)).absence });
    const [{ id: proposal, diff }] = job.result.options;
    await decide(id, { grant: true, reply: "Enjoy", repair: { job: job.id, proposal } });
    const [{ person }] = diff.add;
    expect((await entry(id)).untold).toMatchObject([{ person: "ana" }, { person }]);
    const textFor = (one) => leader.post(`/requests/${id}/message`, { person: one });
    expect((await textFor(person)).text).toMatch(/^You now work Early on [^.]+\.$/);
    await expect(textFor(person === "ben" ? "cy" : "ben")).rejects.toMatchObject(refused(404));
  });

  test("a swap that an edit has overtaken holds no shift back", async () => {
    const { leader, ana, ben, cy } = await ward({ ana: ["E0"], ben: ["E3"] });
    await ben.answer(
      (await ana.ask({ kind: "swap", give: "E0", with: "ben", take: "E3" })).id,
      true,
    );
    const gift = { kind: "swap", give: "E0", with: "cy" };
    await expect(ana.ask(gift)).rejects.toMatchObject(refused(409));
    await leader.unassign("E3", "ben");
    expect(await cy.answer((await ana.ask(gift)).id, true)).toMatchObject({ state: "waiting" });
  });

  test("a claim is held to the rules on the team, whose reason is not told", async () => {
    const rules = [{ rule: "apart", people: ["ana", "ben"] }];
    const { ben, dara } = await ward({ ana: ["E0"] }, { need: 2, rules });
    const claim = { kind: "claim", shift: "E0" };
    await expect(ben.ask(claim)).rejects.toMatchObject(
      refused(409, expect.not.stringContaining("Ana")),
    );
    await dara.ask(claim);
  });

  test("only its maker withdraws a request, which then cannot be granted", async () => {
    const { ana, ben, decide } = await ward();
    const { id } = await ana.ask({ kind: "leave", from: day(1), to: day(2) });
    const withdraw = ({ caller }) => caller.call("DELETE", `/api/my/requests/${id}`);
    await expect(withdraw(ben)).rejects.toMatchObject(refused(404));
    await withdraw(ana);
    await expect(decide(id, { grant: true })).rejects.toMatchObject(refused(409));
  });

  test.each([
    [{ kind: "leave", from: day(2), to: day(1) }, "ends before it begins"],
    [{ kind: "leave", from: "2020-01-01", to: "2020-01-02" }, "past"],
    [{ kind: "sick", from: day(-60), to: day(0) }, "tell your team leader"],
    [{ kind: "sick", from: day(0), to: day(400) }, "more than a year"],
    [{ ...sickOn(0), person: "ben" }, "person"],
  ])("%j is refused", async (request, cause) => {
    const { ana } = await ward({}, { days: 1 }, { published: false });
    await expect(ana.ask(request)).rejects.toMatchObject(
      refused(400, expect.stringContaining(cause)),
    );
  });

  test("days are marked until the roster is published, or until its closing date", async () => {
    const mark = ({ caller }, number, value) =>
      caller.call("PUT", `/api/my/days/${day(number)}`, { mark: value });
    const { leader, ana } = await ward({}, {}, { published: false });
    await mark(ana, 0, "keen");
    await mark(ana, 0, "unavailable");
    await mark(ana, 1, "rather-not");
    expect(await leader.get()).toMatchObject({
      absences: [{ person: "ana", kind: "unavailable", from: day(0) }],
      wishes: [{ person: "ana", date: day(1), want: false }],
    });
    await leader.post("/publication");
    await expect(mark(ana, 0, null)).rejects.toMatchObject(refused(409));

    const open = await ward({ ana: ["E0"] }, { wishesUntil: day(0) });
    await mark(open.ana, 1, "unavailable");
    await expect(mark(open.ana, 0, "unavailable")).rejects.toMatchObject(refused(409));
    const closed = await ward({}, { wishesUntil: day(-60) }, { published: false });
    await expect(mark(closed.ana, 1, "keen")).rejects.toMatchObject(refused(409));
    await closed.leader.post("/next");
    await mark(closed.ana, 8, "keen");
  });
});

describe("parts of days", () => {
  const mark = ({ caller }, number, body) =>
    caller.call("PUT", `/api/my/days/${day(number)}`, body);
  const cannot = (part) => ({ mark: "unavailable", ...part });

  test("a type of shift or some hours keep a person from just those shifts, until cleared", async () => {
    const { leader, ana } = await ward({}, {}, { published: false });
    const parts = [
      { type: "L" },
      { start: "00:00", end: "14:00" },
      { start: "21:00", end: "07:00" },
    ];
    for (const [number, part] of parts.entries()) await mark(ana, number, cannot(part));
    await mark(ana, 0, { mark: "keen", type: "E" });
    async function barred() {
      const shifts = [];
      for (const shift of ["E0", "L0", "E1", "L1", "E2", "L2", "E3", "L3"])
        if (!names(await leader.get(`/call-list?shift=${shift}`)).includes("Ana"))
          shifts.push(shift);
      return shifts;
    }
    expect(await barred()).toEqual(["L0", "E1", "L2", "E3"]);
    const [{ marks, parts: shown }] = (await ana.page()).wishes;
    expect([marks, shown]).toEqual([
      {},
      [
        { date: day(0), mark: "keen", type: "E" },
        ...parts.map((part, number) => ({ date: day(number), ...cannot(part) })),
      ],
    ]);
    for (const [number, part] of parts.entries()) await mark(ana, number, { mark: null, ...part });
    expect(await barred()).toEqual([]);
    expect((await leader.get()).wishes).toEqual([{ person: "ana", shift: "E0", want: true }]);
  });

  test("a published shift cannot be marked away, and marks that mean nothing are refused", async () => {
    const { ana } = await ward({ ana: ["E0"] }, { wishesUntil: day(0) });
    for (const part of [{ type: "E" }, { start: "13:00", end: "15:00" }, { type: "N" }])
      await expect(mark(ana, 0, cannot(part))).rejects.toMatchObject(refused(409));
    const hours = { start: "14:00", end: "15:00" };
    for (const body of [
      cannot({ start: "14:00" }),
      cannot({ ...hours, type: "L" }),
      { mark: "keen", ...hours },
    ])
      await expect(mark(ana, 0, body)).rejects.toMatchObject(refused(400));
    const from = (start) => mark(ana, 0, cannot({ start, end: "20:00" }));
    for (const start of ["14:00", "15:00", "16:00", "17:00"]) await from(start);
    await expect(from("18:00")).rejects.toMatchObject(refused(409));
  });
});

describe("across periods", () => {
  async function twoPeriods() {
    const first = await ward({ ana: ["L6"] });
    const next = routesOf(server().script, (await first.leader.post("/next")).id);
    const earlyOn = async (number) =>
      (await next.get()).shifts.find(({ date, type }) => date === day(number) && type === "E").id;
    return { ...first, next, earlyOn };
  }
  async function repairOf(period, supposing) {
    const job = await period.post("/repair", { ...AMPLE, supposing });
    return { job: job.id, proposal: job.result.options[0].id };
  }

  test("leave shows what it hits in both periods, and is granted with a repair of each", async () => {
    const { leader, next, ana, earlyOn, entry, decide, stored } = await twoPeriods();
    const shift = await earlyOn(8);
    await next.assign(shift, "ana");
    await next.post("/publication");
    const { id } = await ana.ask({ kind: "leave", from: day(6), to: day(8) });
    const { absence, ...shown } = await entry(id);
    expect(shown).toMatchObject({
      uncovered: [{ shift: "L6" }],
      otherPeriods: [{ roster: next.id, uncovered: [{ shift }] }],
    });
    const repair = await repairOf(leader, absence);
    const otherRepairs = [{ roster: next.id, ...(await repairOf(next, absence)) }];

    const lena = routesOf(await server().member(leader.id, "Lena"), leader.id);
    expect((await lena.get("/requests")).requests[0].otherPeriods).toEqual([]);
    await expect(
      lena.post(`/requests/${id}/decision`, { grant: true, otherRepairs }),
    ).rejects.toMatchObject(refused(403));

    expect(await decide(id, { grant: true, repair, otherRepairs })).toEqual({
      id,
      state: "granted",
      unrepaired: [],
    });
    expect(await stored()).toContainEqual(expect.stringMatching(/^L6\|(?!ana)/));
    const { assignments, absences } = await next.get();
    expect(assignments).toContainEqual({ shift, person: expect.not.stringMatching("ana") });
    expect([absences, await ana.shifts()]).toEqual([[absence], []]);
    expect((await entry(id)).steps).toHaveLength(2);
  });

  test("two repairs that together would break a rule at the boundary are not both applied", async () => {
    const { leader, next, ana, earlyOn, entry, decide } = await twoPeriods();
    const shift = await earlyOn(7);
    await next.assign(shift, "ana");
    for (const person of ["cy", "dara"]) {
      await leader.post("/calls", { shift: "L6", person, accept: false });
      await next.post("/calls", { shift, person, accept: false });
    }
    const { id } = await ana.ask({ kind: "leave", from: day(6), to: day(7) });
    const { absence } = await entry(id);
    const repair = await repairOf(leader, absence);
    const otherRepairs = [{ roster: next.id, ...(await repairOf(next, absence)) }];
    expect(await decide(id, { grant: true, repair, otherRepairs })).toMatchObject({
      state: "granted",
      unrepaired: [{ roster: next.id, reason: expect.stringContaining("rest") }],
    });
    expect((await entry(id)).otherPeriods).toMatchObject([{ uncovered: [{ shift }] }]);
  });

  test("an inbox tells of what waits in another period's", async () => {
    const { leader, next, ana } = await twoPeriods();
    const { id } = await ana.ask({ kind: "leave", from: day(9), to: day(9) });
    const others = async () => (await leader.get("/requests")).otherInboxes;
    expect(await others()).toEqual([{ roster: next.id, from: day(7), to: day(13), waiting: 1 }]);
    await next.post(`/requests/${id}/decision`, { grant: false });
    expect(await others()).toEqual([]);
  });
});
