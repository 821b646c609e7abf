import fc from "fast-check";
import { expect, test } from "vitest";
import { isWithin } from "../../roster/calendar.ts";
import { check } from "../../roster/check/index.ts";
import { relaxedTo } from "../../solver/model/relaxation.ts";
import { COST, HARD, OPEN } from "../../solver/model/score.ts";
import { heldSolution } from "../../solver/model/solution.ts";
import { Random } from "../../solver/run/random.ts";
import { Focus } from "../../solver/search/focus.ts";
import { movesFor } from "../../solver/search/move-selector.ts";
import { Walk } from "../../solver/search/walk.ts";
import { State } from "../../solver/state/state.ts";
import { randomRoster } from "../support/random-roster.js";
import { modelOf, rosterAt } from "../support/solver.js";

const RUNS = { seed: 1, numRuns: Number(process.env.RUNS ?? 120), endOnFailure: true };

/** Makes random moves, of which it undoes some, and yields after each few. */
function* wander(state, seed) {
  const random = new Random(seed);
  const focus = new Focus(state, random);
  if (focus.isEmpty) return;
  const walk = new Walk(state, random, focus);
  const moves = movesFor(state.model);
  for (let step = 1; step <= 60; step++) {
    focus.shift();
    walk.ejected.length = 0;
    if (random.pick(moves)(walk) && state.settle() && random.chance(0.7)) state.commit();
    else state.rollback();
    if (step % 15 === 0) yield;
  }
}

test("the search's score is the plain checker's, after any moves", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const file = randomRoster(seed, { pinned: 0, staffed: (seed % 10) / 10 });
      const model = modelOf(file);
      const state = new State(model, heldSolution(model));
      for (const _ of wander(state, seed)) {
        const { findings, objective, measures } = check(rosterAt(file, model, state.solution()));
        const score = state.score();
        const isLegal = !findings.some(({ hard }) => hard);
        expect(score[HARD] < 1e-6).toBe(isLegal);
        if (!isLegal) continue;
        expect(score[COST]).toBeCloseTo(objective, 5);
        if (
          model.works.some((work) => work.openWeight) &&
          !model.tasks.some((task) => task.isPart)
        ) {
          expect(score[OPEN]).toBe(measures["open-places"]);
        }
      }
    }),
    RUNS,
  );
});

test.each(["solve", "repair"])(
  "the incremental score of a %s equals one from scratch",
  (purpose) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const model = modelOf(randomRoster(seed, { ruleCount: 8 }), { purpose });
        const state = new State(model, heldSolution(model));
        for (const _ of wander(state, seed)) {
          const fresh = new State(model, state.solution()).score();
          expect(state.score()).toEqual(fresh.map((level) => expect.closeTo(level, 4)));
        }
      }),
      RUNS,
    );
  },
);

test("cut to some days, a repair scores no worse in their relaxation, on any level that bounds are about", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(12), fc.nat(12), (seed, first, length) => {
      const file = randomRoster(seed, { days: 16, shifts: 40, ruleCount: 10, absences: 3 });
      const model = modelOf(file, { purpose: "repair" });
      const days = { first, last: Math.min(model.days - 1, first + length) };
      const relaxed = relaxedTo(model, days);
      const state = new State(model, heldSolution(model));
      for (const _ of wander(state, seed)) {
        const cut = state
          .solution()
          .map((ids) => ids.filter((id) => isWithin(days, model.tasks[id].day)));
        const [part, whole] = [new State(relaxed, cut).score(), state.score()];
        for (const level of [HARD, OPEN, COST])
          expect(part[level]).toBeLessThan(whole[level] + 1e-6);
      }
    }),
    RUNS,
  );
});
