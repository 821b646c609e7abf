import type { Command } from "commander";
import { check, type Report } from "../../roster/check/index.ts";
import { count, sum } from "../../roster/collections.ts";
import type { Finding } from "../../roster/findings.ts";
import { counted, figure } from "../../roster/words.ts";
import { exitBy, loadRoster } from "./files.ts";

const isOpenPlace = ({ rule }: Finding) => rule === "open-place";

function line(finding: Finding): string {
  const { date, hard, rule, message, accepted } = finding;
  const level = hard ? "HARD" : isOpenPlace(finding) ? "open" : "soft";
  const note = accepted ? `; accepted: ${accepted.reason}` : "";
  // A name in a file must not be able to drive the terminal.
  return `${date}  ${level}  ${message} (${rule}${note})`.replace(/\p{Cc}/gu, " ");
}

function summary({ findings, objective }: Report): string {
  const hard = count(findings, (finding) => finding.hard);
  const open = findings.filter(isOpenPlace);
  return [
    counted(hard, "hard breach", "hard breaches"),
    counted(findings.length - hard - open.length, "warning"),
    `${counted(
      sum(open, ({ amount }) => amount),
      "open place",
    )}; objective ${figure(objective)}`,
  ].join(", ");
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("print the rules that a roster breaks, and its open places")
    .argument("<file>", "the roster, read by its extension")
    .option("--json", "print the findings, the objective and the measures as JSON")
    .action(async (file: string, { json }: { json?: boolean }) => {
      const report = check(await loadRoster(file));
      console.log(
        json
          ? JSON.stringify(report, null, 2)
          : [...report.findings.map(line), summary(report)].join("\n"),
      );
      exitBy(count(report.findings, (finding) => finding.hard));
    });
}
