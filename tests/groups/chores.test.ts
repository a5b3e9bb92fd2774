import { beforeEach, expect, test } from "vitest";
import { addChores } from "../../lib/groups/add-chores.ts";
import { listChores } from "../../lib/groups/list-chores.ts";
import { removeChore } from "../../lib/groups/remove-chore.ts";
import { renameChore } from "../../lib/groups/rename-chore.ts";
import { LIMITS } from "../../lib/limits.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold } from "../support/people.ts";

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
  await renameChore(actor, groupId, id, { name: "Dishes" });
  await expect(renameChore(actor, groupId, id, { name: "bins" })).rejects.toThrow(
    "already a chore called “Bins”",
  );
  expect(await listed()).toEqual(["Bins", "Dishes"]);
  await removeChore(actor, groupId, id);
  await add("DISHES");
  expect(await listed()).toEqual(["Bins", "DISHES"]);
});
