#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { causeOf, StorageError } from "../../db/database.ts";
import { InputError } from "../../roster/input-error.ts";
import { VERSION } from "../package.ts";
import { addCheck } from "./check.ts";
import { addConvert } from "./convert.ts";
import { EXIT } from "./files.ts";
import { addRepair } from "./repair.ts";
import { addServe } from "./serve.ts";
import { addSolve } from "./solve.ts";
import { addStaffing } from "./staffing.ts";
import { addTradeoffs } from "./tradeoffs.ts";
import { addUpkeep } from "./upkeep.ts";

const program = new Command("rotamend")
  .description("Check, repair and solve staff rosters, and serve the app that edits them.")
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError("Add --help for the usage.")
  .addHelpText(
    "after",
    "\nExit status: 0 with no hard breach, 1 with some, 2 for input that cannot be used.",
  );

addCheck(program);
addStaffing(program);
addRepair(program);
addSolve(program);
addTradeoffs(program);
addConvert(program);
addServe(program);
addUpkeep(program);

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode && EXIT.badInput);
  const isExplained = error instanceof InputError || error instanceof StorageError;
  console.error(isExplained ? error.message : causeOf(error));
  process.exit(isExplained ? EXIT.badInput : EXIT.fault);
}
