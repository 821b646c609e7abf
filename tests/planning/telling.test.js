import { expect, test } from "vitest";
import { longDays } from "../../app/features/planning/repair/long-days.ts";
import { staffMessages } from "../../app/features/planning/repair/messages.ts";
import { World } from "../../roster/world.ts";
import { smallWard } from "../support/small-ward.js";

const diff = { add: [{ shift: "E0", person: "ben" }], remove: [{ shift: "E0", person: "ana" }] };
const proposal = { diff, affected: [{ person: "ana", absent: true }, { person: "ben" }] };

test("a change that a later edit took back is not announced", () => {
  const [message] = staffMessages(new World(smallWard({ ben: ["E0"] })), proposal);
  expect(message.text).toContain("You now work Early");
  expect(staffMessages(new World(smallWard({ cy: ["E0"] })), proposal)).toEqual([]);
});

test("an option says so if it makes a long day", () => {
  expect(longDays(new World(smallWard({ ana: ["E0"] })), diff)).toEqual([]);
  expect(longDays(new World(smallWard({ ana: ["E0"], ben: ["L0"] })), diff)).toEqual([
    expect.stringMatching(/^Ben then works 1[56] h on .*, until 22:00$/),
  ]);
});
