import { expect, test } from "vitest";
import { addDays } from "../../lib/common/days.ts";
import { LIMITS } from "../../lib/common/limits.ts";
import { listAbsences, removeAbsence } from "../../lib/groups/absences/absences.ts";
import { addAbsence } from "../../lib/groups/absences/add-absence.ts";
import { database } from "../../lib/platform/database.ts";
import { makeSchedule } from "../schedules/household.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";

useTestDatabase();

const WEEK = { from: "2027-03-22", to: "2027-03-28" };

test("a member is left out while away, and told of a round that has already opened", async () => {
  const { groupId, people, runAt } = await makeSchedule();
  const [, ben, cy] = people;
  expect(await addAbsence(ben.actor, groupId, ben.memberId, WEEK)).toEqual([]);
  await addAbsence(ben.actor, groupId, ben.memberId, WEEK);
  expect(await listAbsences(cy.actor, groupId)).toMatchObject([{ ...WEEK, member: { name: "Ben" } }]);

  const [{ round }] = await runAt("03-19T18:00");
  const sunday = { from: WEEK.to, to: WEEK.to };
  expect(await addAbsence(cy.actor, groupId, cy.memberId, sunday)).toMatchObject([
    { id: round.id, status: "open" },
  ]);
  expect(await addAbsence(cy.actor, groupId, cy.memberId, { from: "2027-03-29", to: "2027-03-29" })).toEqual(
    [],
  );
  expect((await runAt("03-26T18:00")).map(({ members }) => members.map(({ name }) => name).join())).toEqual([
    "Ann,Cy",
    "Ann,Ben,Cy",
  ]);
  await runAt("03-29T23:00");
  expect(await listAbsences(cy.actor, groupId)).toEqual([]);
});

test("dates are their owner's and the organisers' to mark and take back", async () => {
  const { ann, groupId, people } = await makeSchedule();
  const [, ben, cy] = people;
  await addAbsence(ann, groupId, ben.memberId, WEEK);
  const [{ id }] = await listAbsences(ann, groupId);
  const other = await makeSchedule();
  await expect(addAbsence(cy.actor, groupId, ben.memberId, WEEK)).rejects.toThrow(/Only an organiser/);
  await expect(removeAbsence(cy.actor, groupId, ben.memberId, id)).rejects.toThrow(/Only an organiser/);
  await expect(removeAbsence(cy.actor, groupId, cy.memberId, id)).rejects.toThrow(/not found/);
  await expect(addAbsence(other.ann, other.groupId, ben.memberId, WEEK)).rejects.toThrow(/not found/);
  await expect(listAbsences(await makeOutsider(), groupId)).rejects.toThrow(/not found/);

  await removeAbsence(ben.actor, groupId, ben.memberId, id);
  expect(await listAbsences(ann, groupId)).toEqual([]);
  const where = { groupId, kind: { startsWith: "away-" } };
  expect(await database().activity.findMany({ where, orderBy: { id: "asc" } })).toMatchObject([
    { kind: "away-added", actor: "Ann", subject: "Ben", detail: "from 22 Mar 2027 to 28 Mar 2027" },
    { kind: "away-removed", actor: "Ben" },
  ]);
});

test("impossible dates, and dates past the limits, are refused", async () => {
  const { ann, groupId, people } = await makeSchedule();
  const { memberId } = people[0];
  const add = (from: string, to: string) => addAbsence(ann, groupId, memberId, { from, to });
  await expect(add("", WEEK.to)).rejects.toThrow(/first day must be a date/);
  await expect(add(WEEK.to, WEEK.from)).rejects.toThrow(/comes before/);
  await expect(add("2027-03-01", "2027-03-16")).rejects.toThrow(/already passed/);
  await expect(add(WEEK.from, addDays(WEEK.from, LIMITS.daysPerAbsence))).rejects.toThrow(/at most 366 days/);
  await database().absence.createMany({ data: Array(LIMITS.absencesPerMember).fill({ memberId, ...WEEK }) });
  await expect(add("2027-05-01", "2027-05-02")).rejects.toMatchObject({ code: "too-large" });
});
