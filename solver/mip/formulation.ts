import { COST } from "../model/score.ts";
import { changeCost, goalCost, type Model, type Solution } from "../model/types.ts";
import type { State } from "../state/state.ts";
import { MipBuilder } from "./builder.ts";
import { MemberVariables } from "./member-variables.ts";
import { Linear } from "./program.ts";
import { addCover } from "./rows/cover.ts";
import { addSums } from "./rows/sums.ts";
import { TeamRows } from "./rows/team.ts";
import { TermRows } from "./rows/terms.ts";

/** A model as a mixed-integer program. The TIE level is left out. */
export class Formulation {
  readonly builder = new MipBuilder();
  private readonly members: MemberVariables[];
  private readonly terms: TermRows[];

  /** If it is `elastic`, hard rules may be broken at a price, so that there is always a solution. */
  constructor(
    private readonly model: Model,
    elastic: boolean,
  ) {
    const { builder } = this;
    this.members = model.members.map(
      (member) => new MemberVariables(builder, model, member, elastic),
    );
    this.terms = this.members.map((own) => new TermRows(own));
    for (const own of this.members) {
      addSums(own);
      this.addCosts(own);
    }
    const team = new TeamRows(builder, model, this.members, elastic);
    team.add(addCover(builder, model, team.crews));
    builder.charge(model.goalLevel, new Linear(model.goalOffset));
  }

  solutionAt(values: Float64Array): Solution {
    return this.members.map(({ days }) =>
      days.flat().flatMap(({ task, x }) => (x.valueAt(values) > 0.5 ? task.id : [])),
    );
  }

  /** A solution as a start for HiGHS. */
  valuesOf(solution: Solution): { indices: number[]; values: number[] } {
    const [indices, values]: number[][] = [[], []];
    for (const { member, picks } of this.members) {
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
    return this.terms
      .map(
        (rows, member) =>
          state.schedules[member].missesTerm && rows.cut(state.schedules[member].days),
      )
      .includes(true);
  }

  private addCosts(own: MemberVariables): void {
    const { builder, model } = this;
    const { member } = own;
    builder.charge(COST, new Linear(member.held.length * model.changeCost));
    own.days.forEach((picks, day) => {
      for (const { task, x } of picks) {
        builder.charge(model.goalLevel, x, goalCost(member, task));
        builder.charge(COST, x, changeCost(model, member, task));
      }
      if (member.dayCosts?.[day])
        builder.charge(model.goalLevel, own.worked(day), member.dayCosts[day]);
    });
  }
}
