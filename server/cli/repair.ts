import { type Command, Option } from "commander";
import { applyDiff } from "../../roster/diff.ts";
import { absenceRecord } from "../../roster/edits/absence.ts";
import { InputError } from "../../roster/input-error.ts";
import {
  DEFAULT_SECONDS,
  type JobUpdate,
  type Proposal,
  type RepairOption,
  type RepairRequest,
  repairRequestSchema,
} from "../../roster/protocol/jobs.ts";
import { type Absence, absenceSchema, parseWith, type Roster } from "../../roster/schema/index.ts";
import { counted, datedShiftName, figure } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";
import { checkWritable, exitBy, loadRoster, saveRoster } from "./files.ts";
import {
  collect,
  parseFlags,
  print,
  printAccount,
  standingWords,
  startSolver,
  withSolverOptions,
} from "./solving.ts";

interface Flags extends RepairRequest {
  out: string;
  absent?: string[];
  mend?: string[];
}

const MOST_REASONS = 30;

/** An id may hold colons, and so may a time: the person ends at the colon before the first date. */
const ABSENCE = /^(.+?):(\d{4}-[^.]*)(?:\.\.(.*))?$/;

function parseAbsence(text: string, roster: Roster): Absence {
  const refuse = (message: string) => new InputError([{ path: `--absent ${text}`, message }]);
  const [, who, from, to = from?.slice(0, 10)] = ABSENCE.exec(text) ?? [];
  if (!who) throw refuse("write it as PERSON:FROM..TO, such as ana:2027-01-05..2027-01-06");
  const named = roster.people.filter(({ name }) => name === who);
  const person = roster.people.find(({ id }) => id === who) ?? (named.length === 1 && named[0]);
  if (!person)
    throw refuse(
      named.length > 1
        ? `several people are called "${who}"; give the id`
        : `"${who}" is not in people`,
    );
  try {
    return parseWith(absenceSchema, { person: person.id, from, to, kind: "sick" });
  } catch (error) {
    throw error instanceof InputError ? refuse(error.problems[0].message) : error;
  }
}

/** The roster as it bears on some people alone, which is quick to resolve however large it is. */
function worldOf(people: readonly string[], roster: Roster): World {
  const assignments = roster.assignments?.filter(({ person }) => people.includes(person)) ?? [];
  const worked = new Set(assignments.map(({ shift }) => shift));
  return new World({
    ...roster,
    assignments,
    shifts: roster.shifts.filter(({ id }) => worked.has(id)),
  });
}

function withAbsences(roster: Roster, texts: readonly string[]): Roster {
  if (texts.length === 0) return roster;
  const absences = texts.map((text) => parseAbsence(text, roster));
  const world = worldOf(
    absences.map(({ person }) => person),
    roster,
  );
  return {
    ...roster,
    absences: [
      ...(roster.absences ?? []),
      ...absences.map((absence) => absenceRecord(world, absence)),
    ],
  };
}

const costWords = ({ cost, changes, lostPlaces, proven }: Proposal) =>
  `cost ${figure(cost)}${proven ? ", proved least" : ""}: ${counted(changes, "change")}, ${counted(lostPlaces, "place")} lost`;

function describe(option: RepairOption, roster: Roster): string[] {
  const world = worldOf(
    option.liftedPins.map(({ person }) => person),
    roster,
  );
  return [
    ...option.steps,
    ...option.liftedPins.map(
      (pin) =>
        `Pin lifted: ${world.line(pin.person).name}, ${datedShiftName(world.stintOf(pin), world)}`,
    ),
    ...option.unfilled.flatMap(({ message, reasons }) => [
      message,
      ...reasons.slice(0, MOST_REASONS).map(({ reason }) => `  ${reason}`),
      ...(reasons.length > MOST_REASONS
        ? [`  and ${counted(reasons.length - MOST_REASONS, "more person", "more people")}`]
        : []),
    ]),
    ...option.clients.flatMap(({ site, changes }) =>
      changes.map((change) => `Tell ${world.sites.get(site)?.name ?? site}: ${change}`),
    ),
    ...option.breaks.map((message) => `Could not avoid: ${message}`),
    ...option.bends.map((message) => `Bends a rule: ${message}`),
    `Repaired at ${costWords(option)}`,
    option.trade,
    standingWords(option),
  ];
}

async function run(file: string, { out, absent = [], mend, ...flags }: Flags): Promise<void> {
  const request = parseFlags(repairRequestSchema, { ...flags, findings: mend, options: 1 });
  checkWritable(out);
  const { repair } = await startSolver(1);
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const roster = withAbsences(await loadRoster(file), absent);
  const report = (words: string) => console.error(`${elapsed().toFixed(2)} s  ${words}`);
  report(`read ${counted(roster.assignments?.length ?? 0, "assignment")}`);
  let shown = "";
  const onUpdate = (update: JobUpdate) => {
    const [option] = "result" in update ? update.result.options : [];
    if (!option || costWords(option) === shown) return;
    shown = costWords(option);
    report(shown);
  };
  const result = await repair(roster, request, { onUpdate, secondsSpent: elapsed() });
  const { before, options } = result;
  if (options.length > 0) printAccount(result);
  const [best] = options;
  await saveRoster(out, best ? applyDiff(roster, best.diff) : roster);
  print(
    best
      ? describe(best, roster)
      : [
          mend
            ? "No way was found to mend that."
            : "No absence collides with a shift: there is nothing to repair.",
        ],
  );
  exitBy((best?.after ?? before).hardBreaches);
}

export function addRepair(program: Command): void {
  const command = program.command("repair").description("cover absences with the fewest changes");
  withSolverOptions(command, DEFAULT_SECONDS.repair)
    .option(
      "--absent <person:from..to>",
      "record someone as sick, by dates or local date-times; may be repeated",
      collect,
    )
    .option(
      "--mend <key>",
      "also mend the finding with this key, from `check --json`; may be repeated",
      collect,
    )
    .addOption(
      new Option("--method <name>", "how to search")
        .choices(repairRequestSchema.shape.method.unwrap().options)
        .default("auto"),
    )
    .action(run);
}
