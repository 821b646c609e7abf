import { describe, expect, test } from "vitest";
import { range } from "../../roster/collections.ts";
import { read, shiftsIn, summaryOf, warningsIn, workbook } from "./files.js";
import { LISTS } from "./list-samples.js";
import { ODD } from "./odd-samples.js";
import { LANGUAGES, WORKBOOKS } from "./other-samples.js";
import { GRIDS, NAME_GRIDS, WEEK } from "./samples.js";

describe.each([
  ["people by dates", GRIDS],
  ["dates by roles", NAME_GRIDS],
  ["lists", LISTS],
  ["rarer shapes", ODD],
  ["languages", LANGUAGES],
  ["workbooks", WORKBOOKS],
])("%s", (_, samples) => {
  test.each(samples.map(([title, file, wanted = WEEK]) => [title, file, wanted]))(
    "%s",
    async (_, file, wanted) => {
      const result = await read(file, typeof file === "string" ? "rota.csv" : "rota.xlsx");
      expect(summaryOf(result.roster)).toEqual(wanted);
      expect(warningsIn(result)).toEqual([]);
    },
  );
});

const listed = (name) => read(LISTS.find(([title]) => title === name)[1]);

test.each([
  ["Deputy", { job: "Kitchen", site: "North", breakMinutes: 30 }],
  ["Teams Shifts", { job: "Floor", breakMinutes: 30 }],
  ["When I Work", { job: "Barista", site: "Cafe", breakMinutes: 30 }],
])("a list from %s brings its jobs, sites and breaks", async (name, first) => {
  expect(shiftsIn((await listed(name)).roster)[0]).toMatchObject(first);
});

test("a list of people brings staff numbers with their zeros, contracts and phones", async () => {
  expect((await listed("people")).roster.people[0]).toMatchObject({
    staffNumber: "0042",
    fte: 0.8,
    phone: "+44 7700 900001",
  });
});

test("a Polish month with head counts, totals and a legend on a second sheet", async () => {
  const blanks = (count) => Array(count).fill(null);
  const file = await workbook({
    grafik: [
      ["Grafik", "miesiąc marzec", "rok 2027", "wymagana liczba godzin 184"],
      ["Dni miesiąca", ...range(1, 31), "Wymagane", "Aktualne", "Nadgodziny"],
      ["Pracownicy dzienni", ...Array(31).fill(6)],
      ["Dzieci", ...Array(31).fill(24)],
      [],
      ["opiekun 1 ", "DN", null, "D", "U", "U", ...blanks(26), 184, 36, -148],
      ["opiekun 2", "L4", "N", ...blanks(29), 184, 12, -172],
    ],
    zmiany: [
      ["Nazwa zmiany", "Skrót", "Od", "Do", "Zmiana pracująca"],
      ["dzień", "D", 7, 19, "TAK"],
      ["noc", "N", 19, 7, "TAK"],
      ["dzień + noc", "DN", 7, 7, "TAK"],
      ["urlop wypoczynkowy", "U", 0, 24, "NIE"],
      ["zwolnienie lekarskie", "L4", 0, 24, "NIE"],
    ],
  });
  const { roster } = await read(file, "grafik.xlsx");
  expect(summaryOf(roster)).toEqual({
    "opiekun 1": "03-01 07:00-07:00, 03-03 07:00-19:00, 03-04..03-05 leave",
    "opiekun 2": "03-01 sick, 03-02 19:00-07:00",
  });
  expect([roster.start, roster.days, shiftsIn(roster)[0].hours]).toEqual(["2027-03-01", 31, 24]);
});

test("days that roll over, and end on one that the month lacks, are read with a warning", async () => {
  const file = await workbook({
    grafik: [
      ["Grafik", "miesiąc listopad", "rok 2027"],
      ["Dni miesiąca", ...range(28, 31), ...range(1, 31)],
      ["opiekun 1", "D", " ", " ", " ", "N", ...Array(29).fill(" "), "D"],
      ["opiekun 2", "DN", "R"],
    ],
  });
  const result = await read(file, "grafik.xlsx");
  expect(summaryOf(result.roster)["opiekun 1"]).toBe("10-28 07:00-19:00, 11-01 19:00-07:00");
  expect(warningsIn(result)).toEqual([expect.stringMatching(/^cell AJ2: "31" is a day that/)]);
});

describe("nothing is dropped in silence", () => {
  const legend = "\n\nE = 06:00-14:00\nL = 14:00-22:00";

  test("a grid that gains a title and ids has the same shifts, and names an unknown code's cell", async () => {
    const plain = await read(`Name,2027-03-01,2027-03-02,2027-03-03\nAna,E,ZZ,L${legend}`);
    const grown = await read(
      `Ward 3\nID,Name,2027-03-01,2027-03-02,2027-03-03\n007,Ana,E,ZZ,L${legend}`,
    );
    expect(summaryOf(plain.roster)).toEqual({ Ana: "03-01 06:00-14:00, 03-03 14:00-22:00" });
    expect(summaryOf(grown.roster)).toEqual(summaryOf(plain.roster));
    expect(warningsIn(grown)).toEqual(['cell D3: unknown code "ZZ" was left out (--code ZZ=…)']);
  });

  test.each([
    ["Ben,2027-02-30,06:00,14:00", 'cell B3: "2027-02-30" is not a date that exists'],
    ["Ben,2027-03-02,soon,14:00", 'cell C3: "soon" is not a time'],
    ["Ben,2027-03-02,06:00,", "cell D3: the end time is missing"],
  ])("the row %s is reported", async (row, reason) => {
    const result = await read(`Name,Date,Start,End\nAna,2027-03-01,06:00,14:00\n${row}`);
    expect(warningsIn(result)).toEqual([`${reason}, so row 3 was left out`]);
  });
});

describe("what a file does not say", () => {
  test("an order of day and month that cannot be told is asked for by its flag", async () => {
    const file = "Name,Date,Shift\nAna,02/03/2027,6-14\nAna,04/05/2027,6-14";
    await expect(read(file)).rejects.toThrow(/cell B2.*2 March or 3 February.*--date-order/);
    const { roster } = await read(file, "rota.csv", { dateOrder: "mdy" });
    expect(summaryOf(roster)).toEqual({ Ana: "02-03 06:00-14:00, 04-05 06:00-14:00" });
  });

  test("a month that is not named is asked for by its flag", async () => {
    const file = "Name,1,2,3,4,5,6\nAna,6-14";
    await expect(read(file)).rejects.toThrow("--start");
    const { roster } = await read(file, "rota.csv", { start: "2027-06" });
    expect(summaryOf(roster)).toEqual({ Ana: "06-01 06:00-14:00" });
  });

  test("times and a zone that are assumed are stated", async () => {
    const { notes } = await read(NAME_GRIDS[0][1]);
    expect(notes.map(({ message }) => message)).toEqual([
      expect.stringContaining("taken as UTC (--time-zone)"),
      expect.stringContaining('no times for "On-Call"; it was taken as 09:00-17:00'),
    ]);
  });
});
