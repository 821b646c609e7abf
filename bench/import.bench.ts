import { parseArgs } from "node:util";
import writeExcelFile from "write-excel-file/universal";
import { readRosterFile } from "../formats/read.ts";
import { formatDelimited } from "../formats/table/delimited.ts";
import { encodeText } from "../formats/text.ts";
import { count, groupBy, range, sum } from "../roster/collections.ts";
import { InputError } from "../roster/input-error.ts";
import { addDays } from "../roster/time.ts";

/** Times the import of a year's roster in each layout, for more and more people. */

const { values } = parseArgs({ options: { people: { type: "string", default: "250,500,1000" } } });

const DATES = range(0, 364).map((day) => addDays("2027-01-01", day));
const TIMES = ["06:00-14:00", "14:00-22:00", "22:00-06:00"];

/** Five days on and two off, on a shift that turns each week. */
const shiftOf = (person: number, day: number) =>
  (person + day) % 7 < 5 ? TIMES[Math.floor((person + day) / 7) % 3] : "";

const nameOf = (person: number) => `Worker ${person}`;

const grid = (people: number[]) => [
  ["Name", ...DATES],
  ...people.map((person) => [nameOf(person), ...DATES.map((_, day) => shiftOf(person, day))]),
];

const list = (people: number[]) => [
  ["Name", "Date", "Start", "End"],
  ...people.flatMap((person) =>
    DATES.flatMap((date, day) =>
      shiftOf(person, day) ? [[nameOf(person), date, ...shiftOf(person, day).split("-")]] : [],
    ),
  ),
];

function roles(people: number[]) {
  const teams = [...groupBy(people, (person) => Math.floor(person / 20))];
  const posts = teams.flatMap(([team, members]) =>
    TIMES.map((times) => ({ team, members, times })),
  );
  const crew = ({ members, times }: (typeof posts)[number], day: number) =>
    members.filter((person) => shiftOf(person, day) === times).map(nameOf);
  return [
    ["Date", ...posts.map(({ team, times }) => `${times} Line ${team}`)],
    ...DATES.map((date, day) => [date, ...posts.map((post) => crew(post, day).join("; "))]),
  ];
}

async function fileOf(rows: string[][], extension: string): Promise<Uint8Array> {
  if (extension === "csv") return encodeText(formatDelimited(rows, ","));
  return new Uint8Array(await (await writeExcelFile(rows).toBlob()).arrayBuffer());
}

const CASES = [
  ["people by dates", grid, "csv"],
  ["people by dates", grid, "xlsx"],
  ["dates by roles", roles, "csv"],
  ["one row a shift", list, "csv"],
  ["one row a shift", list, "xlsx"],
] as const;

console.log("| layout | file | people | MB | assignments | seconds | µs an assignment |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const [layout, rowsOf, extension] of CASES) {
  for (const size of values.people.split(",").map(Number)) {
    const people = range(1, size);
    const bytes = await fileOf(rowsOf(people), extension);
    const wanted = sum(people, (person) => count(DATES.keys(), (day) => shiftOf(person, day)));
    const began = performance.now();
    const outcome = await readRosterFile(`year.${extension}`, bytes).then(
      ({ roster }) => roster.assignments?.length,
      (error) =>
        error instanceof InputError ? `refused: ${error.message}` : Promise.reject(error),
    );
    const ms = performance.now() - began;
    if (typeof outcome !== "string" && outcome !== wanted)
      throw new Error(`${layout}: ${outcome} of ${wanted} assignments were read`);
    const figures = [(bytes.length / 1e6).toFixed(1), outcome, (ms / 1000).toFixed(2)];
    const each = ((ms * 1000) / wanted).toFixed(1);
    console.log(`| ${[layout, `.${extension}`, size, ...figures, each].join(" | ")} |`);
  }
}
