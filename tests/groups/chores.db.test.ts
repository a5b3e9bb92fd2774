import { beforeEach, expect, test } from "vitest";
import { LIMITS } from "../../lib/common/limits.ts";
import { addChores, removeChore, updateChore } from "../../lib/groups/chores/edit-chores.ts";
import { listChores } from "../../lib/groups/chores/list-chores.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { removeMember } from "../../lib/groups/members/lose-seat.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold } from "../support/people.ts";
import { openEverything } from "../support/rounds.ts";

useTestDatabase();

let actor, groupId;
beforeEach(async () => {
  ({
    groupId,
    people: [{ actor }],
  } = await makeHousehold({ members: ["Ann"], chores: ["Bins"] }));
});

const add = (...names) => addChores(actor, groupId, { names });
const listed = async () => (await listChores(actor, groupId)).map(({ name }) => name);

test("chores are tidied and listed as a person would sort them", async () => {
  await add("Room 10", " room  2 ", "Écurie");
  expect(await listed()).toEqual(["Bins", "Écurie", "room 2", "Room 10"]);
});

test.each([
  [["Dishes", "BINS"], "Already on the list: “BINS”"],
  [["Dishes", "Floor", "dishes"], "Entered more than once: “dishes”"],
  [["Dishes", "Mop ".repeat(30)], "at most 100 characters long. Look at “Mop Mop"],
  [["Dishes", "a\0b"], "cannot be shown"],
  [[], "Enter at least one chore."],
])("%j adds nothing and says why", async (names, reason) => {
  await expect(add(...names)).rejects.toMatchObject({
    field: "names",
    message: expect.stringContaining(reason),
  });
  expect(await listed()).toEqual(["Bins"]);
});

test("the list fills to its limit and no further", async () => {
  await add(...Array.from({ length: LIMITS.choresPerGroup - 1 }, (_, index) => `Desk ${index}`));
  await expect(add("One more")).rejects.toMatchObject({ code: "too-large" });
  expect(await listed()).toHaveLength(LIMITS.choresPerGroup);
});

test("a list sent twice at once is added once", async () => {
  const results = await Promise.allSettled([add("Dishes"), add("Dishes")]);
  expect(results.map((result) => result.reason?.code).sort()).toEqual(["duplicate-name", undefined]);
});

test("a chore can change its name or its case, but not to another's, and removal frees the name", async () => {
  const [{ id }] = await add("dishes");
  await updateChore(actor, groupId, id, { name: "Dishes" });
  await expect(updateChore(actor, groupId, id, { name: "bins" })).rejects.toThrow(
    "already a chore called “Bins”",
  );
  expect(await listed()).toEqual(["Bins", "Dishes"]);
  await removeChore(actor, groupId, id);
  await add("DISHES");
  expect(await listed()).toEqual(["Bins", "DISHES"]);
});

test("a note, a count and a pin reach the terms, and an edit changes only what it names", async () => {
  const [{ id: pinnedToId }] = await addMembers(actor, groupId, { names: ["Ben"] });
  const [dishes, cat] = await addChores(actor, groupId, {
    chores: [
      { name: "Dishes", count: 2, note: " Dry  them " },
      { name: "Cat", pinnedToId, note: "" },
    ],
  });
  expect(cat).toMatchObject({ note: null, count: 1, pinnedToId });
  await updateChore(actor, groupId, dishes.id, { name: "Pots" });
  const { terms } = await openEverything(actor, groupId);
  expect(terms.chores.map(({ name, note }) => [name, note])).toEqual([
    ["Bins", undefined],
    ["Pots (1 of 2)", "Dry them"],
    ["Pots (2 of 2)", "Dry them"],
  ]);
  expect(terms.pinned).toMatchObject([{ chore: { name: "Cat" }, member: { name: "Ben" } }]);

  await updateChore(actor, groupId, cat.id, { name: "Cat", pinnedToId: "", count: 3 });
  expect((await listChores(actor, groupId))[1]).toMatchObject({ pinnedToId: null, count: 3 });
});

test.each([
  [{ count: 0 }, "from 1 to 100"],
  [{ count: 101 }, "from 1 to 100"],
  [{ count: 1.5 }, "from 1 to 100"],
  [{ note: "a".repeat(301) }, "at most 300"],
  [{ pinnedToId: "Ben" }, "someone who is in the group"],
])("the detail %# is refused, in a new chore and in an edit", async (detail, reason) => {
  const adding = addChores(actor, groupId, { chores: [{ name: "Floor" }, { name: "Dishes", ...detail }] });
  await expect(adding).rejects.toMatchObject({
    field: "chores",
    message: expect.stringMatching(`${reason}.*Look at “Dishes”`),
  });
  const [bins, ...others] = await listChores(actor, groupId);
  expect(others).toEqual([]);
  await expect(updateChore(actor, groupId, bins.id, { name: "Bins", ...detail })).rejects.toMatchObject({
    field: Object.keys(detail)[0],
    message: expect.stringContaining(reason),
  });
});

test("a chore cannot be pinned to a stranger, or to someone who was removed", async () => {
  const [removed] = await addMembers(actor, groupId, { names: ["Ben"] });
  await removeMember(actor, groupId, removed.id);
  const { people } = await makeHousehold({ members: ["Nia"] });
  const [bins] = await listChores(actor, groupId);
  for (const pinnedToId of [removed.id, people[0].memberId]) {
    await expect(addChores(actor, groupId, { chores: [{ name: "Cat", pinnedToId }] })).rejects.toThrow(
      "in the group",
    );
    await expect(updateChore(actor, groupId, bins.id, { name: "Bins", pinnedToId })).rejects.toThrow(
      "in the group",
    );
  }
});
