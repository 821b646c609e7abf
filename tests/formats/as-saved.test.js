import { describe, expect, test } from "vitest";
import { formatJson } from "../../formats/json.ts";
import { parseDate } from "../../formats/values/dates.ts";
import { parseTime } from "../../formats/values/times.ts";
import { range } from "../../roster/collections.ts";
import { anaWorks, daily } from "../support/rosters.js";
import { INSTANCE, read, summaryOf, utf8, workbook } from "./files.js";

const GRID = `Name,2027-03-01,2027-03-02,2027-03-03
Zoë Müller,06:00-14:00,Sick,
René Faure,,14:00-22:00,22:00-06:00
`;
const LIST = `Name,Date,Start,End,Break (hours)
Zoë Müller,2027-03-01,06:00,14:00,0.5
René Faure,2027-03-02,14:00,22:00,0
`;
const ROSTER = formatJson(anaWorks(daily([0, 1]), { name: "Süd" }));

const utf16 = (text) => Buffer.from(text, "utf16le");

const ANY_TEXT = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16 with no mark": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "a Windows code page": (text) => Buffer.from(text, "latin1"),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "accents as marks of their own": (text) => text.normalize("NFD"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "stray spaces": (text) => text.replaceAll(",", " , ").replaceAll("\n", " \n"),
};
const TABLES = {
  "semicolons and decimal commas": (text) => text.replaceAll(",", ";").replace("0.5", "0,5"),
  tabs: (text) => text.replaceAll(",", "\t"),
  "a sep= line": (text) => `sep=;\n${text.replaceAll(",", ";")}`,
  "quotes on every cell": (text) => text.replace(/[^,\n]+/g, '"$&"'),
  "full-width digits": (text) => text.replaceAll("0", "０"),
  "a title": (text) => `Ward 3,,,\n,,,\n${text}`,
  "a row of totals": (text) => `${text}Total,1,1,1\n`,
  "spare columns": (text) => text.replaceAll("\n", ",,,\n"),
  "headings in capitals": (text) => text.replace(/.*/, (header) => header.toUpperCase()),
  "serial dates": (text) => text.replace(/2027-03-0(\d)/g, (_, day) => 46446 + Number(day)),
};

describe.each([
  ["a grid", "rota.csv", GRID, { ...ANY_TEXT, ...TABLES }],
  ["a list", "rota.csv", LIST, { ...ANY_TEXT, ...TABLES }],
  ["a roster file", "rota.json", ROSTER, ANY_TEXT],
  ["a benchmark instance", "rota.txt", INSTANCE, ANY_TEXT],
])("%s gives the same roster", (_, name, clean, ways) => {
  test.each(Object.entries(ways))("with %s", async (_, save) => {
    expect((await read(save(clean), name)).roster).toEqual((await read(clean, name)).roster);
  });
});

test("a name is one person whatever its case, accents and order", async () => {
  const names = ["ZOE MULLER", "Zoë Müller", '"müller, zoë"'];
  const rows = names.map((name, at) => `${name},2027-03-0${at + 1},6-14`);
  const { roster } = await read(["Name,Date,Shift", ...rows].join("\n"));
  expect(roster.people.map(({ name }) => name)).toEqual(["Zoë Müller"]);
});

test("a Central European code page is told from a Western one, and the guess is stated", async () => {
  const { roster, notes } = await read(Buffer.from("Name\nMa\xb3gorzata \xafak\n", "latin1"));
  expect(roster.people[0].name).toBe("Małgorzata Żak");
  expect(notes[0].message).toMatch(/windows-1250.*--encoding/);
});

test("a stray byte in UTF-8 spoils no other letter, and its line is named", async () => {
  const { roster, notes } = await read(
    Buffer.concat([utf8("Name\nZoë Müller\nRen"), Buffer.of(0xe9)]),
  );
  expect(roster.people[0].name).toBe("Zoë Müller");
  expect(notes[0]).toMatchObject({ level: "warning", path: "line 3" });
});

test("Excel's own dates and times are read by their formats", async () => {
  const clock = (hours) => ({ value: hours / 24, format: "h:mm" });
  const rows = [
    ["Name", "Date", "Start", "End"],
    ["Ana", new Date("2027-03-01"), clock(22), clock(6.5)],
  ];
  const { roster } = await read(await workbook({ Shifts: rows }), "rota.xlsx");
  expect(summaryOf(roster)).toEqual({ Ana: "03-01 22:00-06:30" });
});

test.each(["8:00", "8.00", "8,00", "8am", "8 A.M.", "8:00a", "0800", "800", "8h", "08:00:00"])(
  "%s is eight in the morning",
  (text) => expect(parseTime(text)).toBe("08:00"),
);

test.each(["en-GB", "en-US", "de", "fr", "es", "it", "pt", "nl", "pl", "sv", "da", "cs"])(
  "every month is read as it is written in %s",
  (language) => {
    const format = new Intl.DateTimeFormat(language, { dateStyle: "long", timeZone: "UTC" });
    for (const month of range(1, 12)) {
      const written = format.format(Date.UTC(2027, month - 1, 5));
      expect(parseDate(written), written).toMatchObject({ year: 2027, month, day: 5 });
    }
  },
);

test.each([
  ["rota.xls", utf8("anything")],
  ["renamed.xlsx", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1)],
])("the old workbook %s is to be saved as .xlsx", async (name, bytes) => {
  await expect(read(bytes, name)).rejects.toThrow("save it as .xlsx");
});

test.each([
  ["a.json", '{\n  "format": 1,\n}', "line 3, column 1: not valid JSON"],
  ["a.csv", "", "the file is empty"],
  ["a.csv", 'Name\n"Ana\nBen', "row 2: a quotation mark is opened here"],
  ["a.txt", INSTANCE.replace("A,0,D,2", "Z,0,D,2"), /line \d+.*there is no person "Z"/],
  ["a.pdf", "%PDF", "must end in .json, .xlsx"],
])("a broken %s is refused with its place and cause", async (name, text, message) => {
  await expect(read(text, name)).rejects.toThrow(message);
});
