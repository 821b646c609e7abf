import { EPSILON, most, range } from "../../roster/collections.ts";
import type { Model } from "../model/types.ts";
import type { Random } from "../run/random.ts";
import { type Catalogue, OFF } from "./catalogue.ts";
import { type Diary, FROZEN } from "./diary.ts";
import type { Market } from "./market.ts";

export const LONGEST_CHAIN = 14;
const NONE = Number.NEGATIVE_INFINITY;
/** Duties are compared by length to the half hour. */
const LENGTHS = 50;

/** Finds one member's best duties on a few days, at the market's prices. */
export class Replanner {
  private readonly values: Float64Array;
  /** By day of a chain and rank of its end: the best value that ends no later, and its duty. */
  private readonly reached: Float64Array[];
  private readonly chosen: Int32Array[];
  /** For each of two days, by length: the best value and its duty. */
  private readonly byLength = [new Float64Array(LENGTHS), new Float64Array(LENGTHS)];
  private readonly dutyByLength = [new Int32Array(LENGTHS), new Int32Array(LENGTHS)];

  constructor(
    private readonly model: Model,
    catalogues: readonly Catalogue[],
    private readonly market: Market,
    private readonly random: Random,
  ) {
    const days = [...new Set(catalogues)].flatMap((catalogue) => catalogue.days);
    this.values = new Float64Array(most(days, ({ parent }) => parent.length));
    const ends = most(days, (day) => day.ends.length);
    this.reached = range(1, LONGEST_CHAIN).map(() => new Float64Array(ends));
    this.chosen = range(1, LONGEST_CHAIN).map(() => new Int32Array(ends));
  }

  /**
   * Days in a row, by dynamic programming over when each duty ends. It is blind to limits on hours,
   * so it serves those who have hours to spare. Says whether the rules let them have what it found.
   */
  chain(diary: Diary, first: number, length: number): boolean {
    const { values, reached, chosen } = this;
    const days: number[] = [];
    for (let day = first; days.length < length && day <= this.model.period.last; day++) {
      if (diary.duties[day] === FROZEN) break;
      days.push(day);
    }
    if (days.length === 0) return true;
    const moved = this.weekendsToTrade(diary, days);
    let present = 0;
    for (const [step, day] of days.entries()) {
      const { from, to, endRank, follows, ends } = diary.catalogue.days[day];
      const [best, duties, before] = [reached[step].fill(NONE), chosen[step], reached[step - 1]];
      const earliest = step === 0 ? diary.earliest(day) : NONE;
      const latest = step === days.length - 1 ? diary.latest(day) : Number.POSITIVE_INFINITY;
      this.market.appraise(diary, day, values);
      present += values[diary.duties[day]];
      const works = this.mustWork(diary, day, moved.includes(day));
      const last = works === false ? OFF : from.length - 1;
      for (let duty = works ? 1 : OFF; duty <= last; duty++) {
        const value = values[duty] + (step > 0 ? before[follows[duty]] : 0);
        if (value > best[endRank[duty]] && from[duty] >= earliest && to[duty] <= latest) {
          best[endRank[duty]] = value;
          duties[endRank[duty]] = duty;
        }
      }
      for (let rank = 1; rank < ends.length; rank++) {
        if (best[rank - 1] <= best[rank]) continue;
        best[rank] = best[rank - 1];
        duties[rank] = duties[rank - 1];
      }
    }

    let rank = diary.catalogue.days[days[days.length - 1]].ends.length - 1;
    if (!(reached[days.length - 1][rank] > present + EPSILON)) return true;
    const duties = days.map(() => OFF);
    for (let step = days.length - 1; step >= 0; step--) {
      duties[step] = chosen[step][rank];
      rank = diary.catalogue.days[days[step]].follows[duties[step]];
    }
    return this.adopt(diary, days, duties);
  }

  /** Two days that are not neighbours, which share out the hours that are left. */
  pair(diary: Diary, early: number, late: number): void {
    if (diary.duties[early] === FROZEN || diary.duties[late] === FROZEN) return;
    const [hoursEarly, hoursLate] = [diary.hoursOn(early), diary.hoursOn(late)];
    const room = diary.room(early, late, true) + hoursEarly + hoursLate + EPSILON;
    const present =
      this.rankByLength(
        diary,
        early,
        0,
        Math.min(room, diary.room(early, late, false) + hoursEarly + EPSILON),
      ) +
      this.rankByLength(
        diary,
        late,
        1,
        Math.min(room, diary.room(late, early, false) + hoursLate + EPSILON),
      );

    const [[valuesEarly, valuesLate], [dutiesEarly, dutiesLate]] = [
      this.byLength,
      this.dutyByLength,
    ];
    const [lengthsEarly, lengthsLate] = [
      diary.catalogue.days[early].hours,
      diary.catalogue.days[late].hours,
    ];
    let [best, bestEarly, bestLate] = [present + EPSILON, -1, -1];
    for (let length = 0, other = LENGTHS - 1; length < LENGTHS; length++) {
      if (valuesEarly[length] === NONE) break;
      const left = room - lengthsEarly[dutiesEarly[length]];
      while (other >= 0 && lengthsLate[dutiesLate[other]] > left) other--;
      if (other < 0 || valuesEarly[length] + valuesLate[other] <= best) continue;
      [best, bestEarly, bestLate] = [
        valuesEarly[length] + valuesLate[other],
        dutiesEarly[length],
        dutiesLate[other],
      ];
    }
    if (bestEarly >= 0) this.adopt(diary, [early, late], [bestEarly, bestLate]);
  }

  /** Notes the best duty up to each length, and returns the value of the present one. */
  private rankByLength(diary: Diary, day: number, side: number, room: number): number {
    const { values } = this;
    const [best, duties] = [this.byLength[side].fill(NONE), this.dutyByLength[side].fill(OFF)];
    const { from, to, hours } = diary.catalogue.days[day];
    const [earliest, latest] = [diary.earliest(day), diary.latest(day)];
    this.market.appraise(diary, day, values);
    const works = this.mustWork(diary, day, false);
    const last = works === false ? OFF : from.length - 1;
    for (let duty = works ? 1 : OFF; duty <= last; duty++) {
      const length = (hours[duty] * 2) | 0;
      if (
        hours[duty] > room ||
        from[duty] < earliest ||
        to[duty] > latest ||
        values[duty] <= best[length]
      )
        continue;
      best[length] = values[duty];
      duties[length] = duty;
    }
    const shortest = best.findIndex((value) => value > NONE);
    for (let length = 0; length < LENGTHS && shortest >= 0; length++) {
      const source = length < shortest ? shortest : length - 1;
      if (source < 0 || best[source] <= best[length]) continue;
      best[length] = best[source];
      duties[length] = duties[source];
    }
    return values[diary.duties[day]];
  }

  /** A day of a whole weekend is worked, or not, as it is now, unless the weekend is `traded`. */
  private mustWork(diary: Diary, day: number, traded: boolean): boolean | undefined {
    if (!diary.keepsWeekendsWhole || this.model.weekendPartner[day] < 0) return undefined;
    return (diary.duties[day] !== OFF) !== traded;
  }

  /** The days of the weekends that are to be free instead of worked, or the other way round. */
  private weekendsToTrade(diary: Diary, days: readonly number[]): number[] {
    const { weekendPartner } = this.model;
    if (!diary.keepsWeekendsWhole || this.random.chance(0.6)) return [];
    const whole = days.filter((day) => days.includes(weekendPartner[day]));
    const free = whole.filter((day) => diary.duties[day] === OFF);
    if (free.length === 0) return [];
    return this.random.chance(0.8) ? whole : free;
  }

  private adopt(diary: Diary, days: readonly number[], duties: readonly number[]): boolean {
    for (const day of days) this.market.book(diary.days[day], -1);
    const isLegal = diary.tryDuties(days, duties);
    for (const day of days) this.market.book(diary.days[day], 1);
    return isLegal;
  }
}
