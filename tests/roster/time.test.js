import { describe, expect, test } from "vitest";
import { movedShift } from "../../roster/edits/repeat-week.ts";
import { addDays, isDate, startOfWeek, Zone } from "../../roster/time.ts";
import { duration } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";
import { anaWorks, date, shift } from "../support/rosters.js";

function slotOn(day, times, timeZone, fields = {}) {
  const shifts = [shift("s", 0, times, { date: day, ...fields })];
  return new World(anaWorks(shifts, { start: day, timeZone })).slot("s");
}

const utc = (instant) => new Date(instant * 60_000).toISOString().slice(0, 16);

describe("a shift", () => {
  test("on Monday 22:00-06:00 is 8 h, listed under Monday", () => {
    const line = new World(anaWorks([shift("night", 0, "22:00-06:00")])).line("ana");
    expect(line.on(0).map(({ hours }) => hours)).toEqual([8]);
    expect(line.on(1)).toEqual([]);
  });

  test.each([
    ["16:00-24:00", {}, 8],
    ["16:00-00:00", {}, 8],
    ["08:00-08:00", {}, 24],
    ["00:00-24:00", {}, 24],
    ["08:00-16:30", { breakMinutes: 30 }, 8],
  ])("of %s %o lasts %d h", (times, fields, hours) => {
    expect(slotOn(date(0), times, "UTC", fields).hours).toBe(hours);
  });

  test("that starts before the day turns belongs to the day before", () => {
    const shifts = [shift("late", 0, "22:00-02:00"), shift("small-hours", 1, "02:00-06:00")];
    const line = new World(anaWorks(shifts, { dayStart: "06:00" })).line("ana");
    expect(line.on(0)).toHaveLength(2);
  });

  test("worked in part takes its share of the break", () => {
    const file = anaWorks([shift("s", 0, "22:00-06:00", { breakMinutes: 60 })], {
      assignments: [{ shift: "s", person: "ana", start: "02:00" }],
    });
    expect(new World(file).line("ana").on(0)[0].hours).toBe(3.5);
  });
});

describe("a change of the clocks", () => {
  test.each([
    ["Europe/Berlin", "2027-03-27", "22:00-06:00", 7],
    ["Europe/Berlin", "2027-10-30", "22:00-06:00", 9],
    ["America/New_York", "2027-03-13", "22:00-06:00", 7],
    ["America/New_York", "2027-11-06", "22:00-06:00", 9],
    ["Australia/Lord_Howe", "2027-10-02", "22:00-06:00", 7.5],
    ["Asia/Kolkata", "2027-03-27", "22:00-06:00", 8],
    ["Europe/Berlin", "2027-03-27", "18:00-02:00", 8],
    ["Europe/Berlin", "2027-03-28", "02:00-10:00", 7],
    ["America/New_York", "2027-03-13", "18:00-02:00", 8],
    ["America/New_York", "2027-03-14", "02:00-10:00", 7],
    ["America/Santiago", "2027-09-04", "16:00-24:00", 8],
  ])("in %s makes %s %s last %d h", (timeZone, day, times, hours) => {
    expect(slotOn(day, times, timeZone).hours).toBe(hours);
  });

  test("leaves London's 08:30 at 08:30 when it is copied from 25 October to 1 November", () => {
    const before = shift("s", 0, "08:30-16:30", { date: "2027-10-25" });
    const file = anaWorks([before, movedShift(before, 7)], {
      start: "2027-10-25",
      timeZone: "Europe/London",
    });
    const starts = new World(file).line("ana").stints.map(({ from }) => from);
    expect(starts.map(utc)).toEqual(["2027-10-25T07:30", "2027-11-01T08:30"]);
    expect(starts.map((from) => Zone.named("Europe/London").time(from))).toEqual([
      "08:30",
      "08:30",
    ]);
  });

  test("gives no negative hours to a shift that starts in the skipped hour", () => {
    expect(slotOn("2027-03-28", "02:30-03:00", "Europe/Berlin").hours).toBe(0);
  });
});

describe("dates", () => {
  test.each([
    ["2028-02-29", true],
    ["2027-02-29", false],
    ["2027-04-31", false],
    ["2027-3-1", false],
  ])("%s exists: %s", (text, exists) => expect(isDate(text)).toBe(exists));

  test("are counted across years, and weeks start where they are told to", () => {
    expect(addDays("2027-12-31", 1)).toBe("2028-01-01");
    expect(startOfWeek("2027-02-28")).toBe("2027-02-22");
    expect(startOfWeek("2027-03-03", "sunday")).toBe("2027-02-28");
  });
});

test("durations are in hours and minutes, and a shortfall never reads as none", () => {
  expect([8, 7.5, 0.75, 0.001, 0].map(duration)).toEqual([
    "8 h",
    "7 h 30 min",
    "45 min",
    "1 min",
    "0 h",
  ]);
});
