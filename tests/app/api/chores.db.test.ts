import { expect, test } from "vitest";
import { useTestDatabase } from "../../support/database.ts";
import { apiHousehold, problem, walk } from "./client.ts";

useTestDatabase();

test("a chore takes its minutes, repeat, people and who can, and its name is never read for them", async () => {
  const { ann, group, people } = await apiHousehold([]);
  const repeat = { every: "week", weekdays: ["tue"], time: "18:00", months: { from: 11, to: 2 } };
  const cook = {
    name: "Cook",
    minutes: 45,
    repeat,
    people: 2,
    onlyIds: people.map(({ memberId }) => memberId).sort(),
  };
  const plain = { name: "Dishes daily 20 min", minutes: null, repeat: null, people: 1, onlyIds: null };
  const { body } = await ann("POST", `${group}/chores`, { chores: [cook, { name: plain.name }] });
  expect(body.items).toMatchObject([cook, plain]);

  const path = `${group}/chores/${body.items[0].id}`;
  expect(await ann("PATCH", path, { people: 3 })).toMatchObject(problem(400, "invalid-input", "people"));
  expect(await ann("PATCH", path, { repeat: { every: "year", month: 4, day: 31 } })).toMatchObject(
    problem(400, "invalid-input", "repeat.day"),
  );
  expect((await ann("PATCH", path, { onlyIds: null })).body).toMatchObject({ ...cook, onlyIds: null });
});

test("a member marks her days and weekdays away, and takes the days back", async () => {
  const { ann, ben, group, people } = await apiHousehold();
  const stay = { memberId: people[1].memberId, from: "2999-02-01", to: "2999-02-03" };
  const added = await ben("POST", `${group}/absences`, stay);
  expect(added).toMatchObject({ status: 201, body: { ...stay, clashes: [] } });
  expect(await ben("POST", `${group}/absences`, { ...stay, to: "2999-01-31" })).toMatchObject(
    problem(400, "invalid-input", "to"),
  );
  expect(await walk(ann, `${group}/absences`, 5)).toEqual([{ id: added.body.id, ...stay }]);
  expect((await ben("DELETE", `${group}/absences/${added.body.id}`)).status).toBe(204);
  expect(await walk(ann, `${group}/absences`, 5)).toEqual([]);

  const member = `${group}/members/${stay.memberId}`;
  expect((await ben("PATCH", member, { awayWeekdays: ["sun", "mon"] })).status).toBe(200);
  expect(await ben("PATCH", member, { awayWeekdays: [], share: 1 })).toMatchObject(problem(403, "forbidden"));
  expect((await ann("GET", member)).body).toMatchObject({ awayWeekdays: ["mon", "sun"], share: 100 });
});
