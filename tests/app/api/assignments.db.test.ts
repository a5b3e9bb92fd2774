import { expect, test } from "vitest";
import { database } from "../../../lib/platform/database.ts";
import { closeRound } from "../../../lib/rounds/drawing/close-round.ts";
import { useTestDatabase } from "../../support/database.ts";
import { openEverything, roundAs } from "../../support/rounds.ts";
import { apiHousehold, walk } from "./client.ts";

useTestDatabase();

function cursorAfter(key: string) {
  return Buffer.from(`after:${key}`).toString("base64url");
}

test("pages of any size and for any member hold what the record says, under the names in the terms", async () => {
  const { ann, group, people } = await apiHousehold();
  const [{ actor }, ben] = people;
  const chores = people.map(({ name, memberId }) => ({ name: `${name}'s room`, pinnedToId: memberId }));
  await ann("POST", `${group}/chores`, { chores });
  const { id } = await openEverything(actor, group.slice(-36), { mechanism: "rotating-pick", rota: true });
  await closeRound(actor, id);
  await database().member.update({ where: { id: ben.memberId }, data: { name: "Benedict" } });

  const { terms, record } = await roundAs("published", actor, id);
  const expected = (record.rota ?? []).flatMap((split, period) =>
    [
      ...terms.chores.map((chore, at) => ({
        chore,
        member: terms.members[split.findIndex((bundle) => bundle.includes(at))],
        pinned: false,
      })),
      ...(terms.pinned ?? []).map((pin) => ({ ...pin, pinned: true })),
    ].map((row, position) => ({
      ...row,
      period,
      position,
      days: terms.periods?.[period],
      slot: 0,
      day: null,
      time: null,
      minutes: null,
    })),
  );
  expect(expected).toHaveLength(12);
  const path = `/rounds/${id}/assignments`;
  const bens = expected.filter(({ member }) => member.id === ben.memberId);
  for (const limit of [1, 5, 12]) {
    expect(await walk(ann, path, limit)).toEqual(expected);
    expect(await walk((method, url) => ann(method, `${url}&memberId=${ben.memberId}`), path, limit)).toEqual(
      bens,
    );
  }
  expect((await ann("GET", `${path}?limit=7`)).body.nextCursor).toBe(cursorAfter("00004000"));
  for (const key of ["99999999", id]) {
    expect((await ann("GET", `${path}?cursor=${cursorAfter(key)}`)).body).toEqual({
      items: [],
      nextCursor: null,
    });
  }
});
