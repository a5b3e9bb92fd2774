import { addChores } from "../../lib/groups/chores/edit-chores.ts";
import { database } from "../../lib/platform/database.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import type { PlanInput } from "../../lib/rounds/planning/plan.ts";
import { makeHousehold } from "../support/people.ts";
import { openEverything, roundAs } from "../support/rounds.ts";
import { travelTo } from "./household.ts";

/** Four people in Kathmandu, with a FittedPick round open on Monday 1 March 2027. Only Ann and Ben drive. */
export async function makeFamily(changes: Partial<PlanInput> = {}) {
  travelTo("2027-03-01T09:00:00Z");
  const { groupId, people } = await makeHousehold({ members: ["Ann", "Ben", "Cy", "Di"] });
  const [ann, ben, cy, di] = people;
  await database().group.update({ where: { id: groupId }, data: { timeZone: "Asia/Kathmandu" } });
  await addChores(ann.actor, groupId, {
    chores: [
      { name: "Dishes", minutes: 20, repeat: { every: "day" } },
      {
        name: "Drive",
        minutes: 60,
        repeat: { every: "week", weekdays: ["sat"] },
        onlyIds: [ann.memberId, ben.memberId],
      },
      { name: "Hamster", minutes: 10, pinnedToId: di.memberId },
      { name: "Shop", minutes: 45, repeat: { every: "week", weekdays: ["thu"], time: "18:30" }, people: 2 },
      { name: "Vacuum", minutes: 30 },
    ],
  });
  const round = await openEverything(ann.actor, groupId, { mechanism: "fitted-pick", ...changes });
  async function draw() {
    await closeRound(ann.actor, round.id);
    return roundAs("published", ann.actor, round.id);
  }
  /** Each with the person who holds it now. */
  async function dutiesOf(name: string) {
    const duties = await database().duty.findMany({
      where: { roundId: round.id, name },
      orderBy: [{ day: "asc" }, { slot: "asc" }],
    });
    return duties.map((duty) => ({
      ...duty,
      holder: people.find(({ memberId }) => memberId === duty.holderId)!,
    }));
  }
  return { groupId, people, ann, ben, cy, di, round, draw, dutiesOf };
}
