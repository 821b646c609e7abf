import { COST } from "../model/score.ts";
import {
  changeCost,
  goalCost,
  type Member,
  type Model,
  type Solution,
  type Task,
} from "../model/types.ts";
import type { State } from "../state/state.ts";
import { LineVariables } from "./line.ts";
import { Linear } from "./program.ts";
import { addCover } from "./rows/cover.ts";
import { addSums } from "./rows/sums.ts";
import { TeamRows } from "./rows/team.ts";
import { TermRows } from "./rows/terms.ts";
import { Sheet } from "./sheet.ts";

export interface Freedom {
  /** Which assignments may differ from the state's. By default, all that the model lets change. */
  isOpen?(member: Member, task: Task): boolean;
  /** Whose hard rules may be broken at a price, so that there is a solution whatever the rest is. */
  isElastic?(member: Member): boolean;
}

/** A model, or a part of it around a solution, as a mixed-integer program. The TIE level is left out. */
export class Formulation {
  readonly sheet = new Sheet();
  private readonly model: Model;
  private readonly lines: LineVariables[];
  private readonly terms: TermRows[];

  constructor(state: State, { isOpen = () => true, isElastic = () => false }: Freedom = {}) {
    const { sheet } = this;
    const { model } = state;
    this.model = model;
    this.lines = model.members.map(
      (member) =>
        new LineVariables(
          sheet,
          model,
          member,
          state.daysOf(member),
          (task) => isOpen(member, task),
          isElastic(member),
        ),
    );
    this.terms = this.lines.map((line) => new TermRows(line));
    for (const line of this.lines) {
      addSums(line);
      this.addCosts(line);
    }
    const team = new TeamRows(
      sheet,
      model,
      this.lines,
      this.lines.some((line) => line.elastic),
    );
    team.add(addCover(sheet, model, team.crews));
    sheet.charge(model.goalLevel, new Linear(model.goalOffset));
  }

  solutionAt(values: Float64Array): Solution {
    return this.lines.map(({ days }) =>
      days.flat().flatMap(({ task, x }) => (x.valueAt(values) > 0.5 ? task.id : [])),
    );
  }

  /** A solution as a start for HiGHS. */
  valuesOf(solution: Solution): { indices: number[]; values: number[] } {
    const [indices, values]: number[][] = [[], []];
    for (const { member, picks } of this.lines) {
      const held = new Set(solution[member.id]);
      for (const { task, x } of picks) {
        indices.push(x.columns[0]);
        values.push(Number(held.has(task.id)));
      }
    }
    return { indices, values };
  }

  /** Adds the rows that a state shows to be missing, and says whether there were any. */
  cut(state: State): boolean {
    return this.terms.map((rows, member) => rows.cut(state.schedules[member])).includes(true);
  }

  private addCosts(line: LineVariables): void {
    const { sheet, model } = this;
    const { member } = line;
    sheet.charge(COST, new Linear(member.held.length * model.changeCost));
    line.days.forEach((picks, day) => {
      for (const { task, x } of picks) {
        sheet.charge(model.goalLevel, x, goalCost(member, task));
        sheet.charge(COST, x, changeCost(model, member, task));
      }
      if (member.dayCosts?.[day])
        sheet.charge(model.goalLevel, line.worked(day), member.dayCosts[day]);
    });
  }
}
