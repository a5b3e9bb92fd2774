import { expect, test } from "vitest";
import { STARTER_LISTS } from "../../lib/groups/chores/starter-lists.ts";
import { createGroup } from "../../lib/groups/create-group.ts";
import { listGroups } from "../../lib/groups/get-group.ts";
import { listInvitations } from "../../lib/groups/invitations/invitations.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";
import { openEverything } from "../support/rounds.ts";

useTestDatabase();

test.each(STARTER_LISTS)("a group made from the list $label can open a round at once", async ({ chores }) => {
  const ann = await makeOutsider("Ann");
  const { id } = await createGroup(ann, { name: "Elm Street", chores: [...chores], names: ["Cy", "Ben"] });
  const { terms } = await openEverything(ann, id);
  expect(terms.members.map(({ name }) => name)).toEqual(["Ann", "Ben", "Cy"]);
  expect(new Set(terms.chores.map(({ name }) => name))).toEqual(new Set(chores.map(({ name }) => name)));
  expect(terms.chores.length).toBeLessThan(25);
  expect(await listInvitations(ann, id)).toMatchObject(
    ["Ben", "Cy"].map((name) => ({ name, token: expect.any(String) })),
  );
});

test.each([
  ["names", { names: ["Ben", "ann"], chores: [{ name: "Bins" }] }],
  ["chores", { names: ["Ben"], chores: [{ name: "Bins" }, { name: "bins" }] }],
])("a fault in the %s is laid at that list, and leaves no group", async (field, lists) => {
  const ann = await makeOutsider("Ann");
  await expect(createGroup(ann, { name: "Elm Street", ...lists })).rejects.toMatchObject({ field });
  expect(await listGroups(ann)).toEqual([]);
});
