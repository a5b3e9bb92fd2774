import pg from "pg";
import { afterAll, beforeAll, expect, test } from "vitest";
import { deleteGroup } from "../../lib/groups/group-settings.ts";
import { removeMember } from "../../lib/groups/members/lose-seat.ts";
import { submitBallot } from "../../lib/rounds/ballots/submit-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { saveDraft } from "../../lib/rounds/planning/open-round.ts";
import { proposePlan } from "../../lib/rounds/planning/propose-plan.ts";
import { untilWaitingForLock, useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";
import { ballotFor, makeOpenRound, openEverything } from "../support/rounds.ts";

const postgres = useTestDatabase();
const GUARDED = ["Round", "Participant", "Ballot", "Assignment", "Activity", "Reader", "SeatChange"];
const REFUSED = "23001";
let sql: pg.Client;
let scene: Awaited<ReturnType<typeof makeScene>>;

/** A group with a round in every status. Ben has ranked in all that opened, and Di was removed meanwhile. */
async function makeScene() {
  const { round: published, ...group } = await makeOpenRound({ disclosure: "members" }, [
    "Ann",
    "Ben",
    "Cy",
    "Di",
  ]);
  const { ann, ben, groupId } = group;
  const another = () => openEverything(ann, groupId);
  const [open, closed, cancelled] = [await another(), await another(), await another()];
  for (const round of [open, closed, cancelled, published])
    await submitBallot(ben, round.id, { ...ballotFor(round, [0, 1]), piles: { happy: 2, ratherNot: 1 } });
  await removeMember(ann, groupId, group.people[3].memberId);
  await closeRound(ann, published.id);
  await cancelRound(ann, cancelled.id);
  await sql.query(`UPDATE "Round" SET status = 'closed', "closedAt" = now() WHERE id = $1`, [closed.id]);
  const draft = await saveDraft(ann, groupId, (await proposePlan(ann, groupId)).plan);
  const ids = {
    draft: draft.id,
    open: open.id,
    closed: closed.id,
    cancelled: cancelled.id,
    published: published.id,
  };
  return { ...group, ids };
}

beforeAll(async () => {
  sql = new pg.Client(postgres.url);
  await sql.connect();
  scene = await makeScene();
});
afterAll(() => sql.end());

/** Tries statements and undoes them. Answers with the error's code, or how many rows the last one touched. */
async function outcome(statements: string) {
  try {
    const results = await sql.query(`BEGIN; ${statements}`);
    return [results].flat().at(-1)?.rowCount;
  } catch (error) {
    return (error as pg.DatabaseError).code;
  } finally {
    await sql.query("ROLLBACK");
  }
}

const OPENED = ["open", "closed", "cancelled", "published"] as const;
const OTHER_VALUE = {
  uuid: "gen_random_uuid()",
  text: "'x'",
  integer: "99",
  jsonb: "'{}'",
  "timestamp with time zone": "'2001-01-01'",
};

test.each(OPENED)("every column of a round that is %s is frozen, except the share token", async (status) => {
  const { rows } = await sql.query(`SELECT column_name, data_type FROM information_schema.columns
    WHERE table_name = 'Round' AND table_schema = current_schema() AND column_name <> 'status'`);
  expect(rows.length).toBeGreaterThan(15);
  const where = `WHERE id = '${scene.ids[status]}'`;
  for (const { column_name: column, data_type: type } of rows) {
    const result = await outcome(`UPDATE "Round" SET "${column}" = ${OTHER_VALUE[type]} ${where}`);
    expect(result, column).toBe(column === "shareToken" ? 1 : REFUSED);
  }
  expect(await outcome(`ALTER TABLE "Round" ADD later int; UPDATE "Round" SET later = 1 ${where}`)).toBe(
    REFUSED,
  );
  expect(await outcome(`DELETE FROM "Round" ${where}`)).toBe(REFUSED);
});

test("a round starts as a draft, makes only the legal moves, and slips no other change in with one", async () => {
  const legal = ["draft open", "draft cancelled", "open closed", "open cancelled", "closed published"];
  for (const [from, id] of Object.entries(scene.ids)) {
    for (const to of Object.keys(scene.ids).filter((status) => status !== from)) {
      const result = await outcome(`UPDATE "Round" SET status = '${to}' WHERE id = '${id}'`);
      expect(result === REFUSED, `${from} to ${to}`).toBe(!legal.includes(`${from} ${to}`));
    }
  }
  const { ids, groupId } = scene;
  expect(await outcome(`UPDATE "Round" SET status = 'closed', secret = 'x' WHERE id = '${ids.open}'`)).toBe(
    REFUSED,
  );
  expect(await outcome(`UPDATE "Round" SET status = 'published' WHERE id = '${ids.closed}'`)).toBe("23514");
  expect(await outcome(`UPDATE "Round" SET sequence = 3 WHERE id = '${ids.draft}'`)).toBe("23514");
  expect(await outcome(`DELETE FROM "Round" WHERE id = '${ids.draft}'`)).toBe(1);
  expect(
    await outcome(`INSERT INTO "Round" (id, "groupId", title, plan, status)
      VALUES (gen_random_uuid(), '${groupId}', 'x', '{}', 'published')`),
  ).toBe(REFUSED);
});

function newBallot(roundId: string, { accountId } = scene.cy) {
  return `INSERT INTO "Ballot" ("roundId", "memberId", "accountId", ranking, salt, nonce, seal, "submittedAt")
    VALUES ('${roundId}', '${scene.people[2].memberId}', '${accountId}', '[]', 'a', 'b', 'c', now())`;
}

test.each(OPENED)("ballots and participants of a round that is %s", async (status) => {
  const where = `WHERE "roundId" = '${scene.ids[status]}'`;
  for (const write of [newBallot(scene.ids[status]), `UPDATE "Ballot" SET ranking = '[]' ${where}`])
    expect(await outcome(write), write).toBe(status === "open" ? 1 : REFUSED);
  for (const write of [
    `UPDATE "Ballot" SET "accountId" = '${scene.ann.accountId}' ${where}`,
    `DELETE FROM "Ballot" ${where}`,
    `UPDATE "Ballot" SET "accountId" = NULL ${where}`,
    `UPDATE "Ballot" SET "roundId" = '${scene.ids[status === "open" ? "closed" : "open"]}' ${where}`,
    `INSERT INTO "Participant" VALUES ('${scene.ids[status]}', gen_random_uuid(), 9)`,
    `UPDATE "Participant" SET position = 9 ${where}`,
    `DELETE FROM "Participant" ${where}`,
  ])
    expect(await outcome(write), write).toBe(REFUSED);
});

test("a ballot in an open round is written only for the account that cast it, in the seat that it holds", async () => {
  const { ids, people, ann, ben } = scene;
  const [, bens, cys] = people.map(({ memberId }) => memberId);
  const seat = (id: string, account: string) =>
    `UPDATE "Member" SET "accountId" = ${account} WHERE id = '${id}';`;
  const rewrite = (columns: string) => `UPDATE "Ballot" SET ${columns} WHERE "roundId" = '${ids.open}'`;
  const { accountId: heir } = await makeOutsider();
  for (const write of [
    newBallot(ids.open, ann),
    seat(bens, `'${heir}'`) + rewrite(`ranking = '[]'`),
    seat(bens, `'${heir}'`) + rewrite(`"accountId" = '${heir}'`),
    `DELETE FROM "Account" WHERE id = '${ben.accountId}';` +
      seat(bens, `'${heir}'`) +
      rewrite(`"accountId" = '${heir}'`),
    seat(bens, "NULL") + seat(cys, `'${ben.accountId}'`) + newBallot(ids.open, ben),
    seat(bens, "NULL") + seat(cys, `'${ben.accountId}'`) + rewrite(`"memberId" = '${cys}'`),
  ])
    expect(await outcome(write), write).toBe(REFUSED);
});

test("readers are written in a draft and changes of seat in an open round, and neither is ever edited", async () => {
  const { ids, people, ann } = scene;
  const seat = people[2].memberId;
  for (const [status, id] of Object.entries(ids)) {
    const reader = `INSERT INTO "Reader" VALUES ('${id}', '${seat}', '${ann.accountId}', now())`;
    expect(await outcome(reader), status).toBe(status === "draft" ? 1 : REFUSED);
    const change = `INSERT INTO "SeatChange" VALUES ('${id}', '${seat}', 0, 'left', NULL, false, now())`;
    expect(await outcome(change), status).toBe(status === "open" ? 1 : REFUSED);
  }
  for (const write of [
    `UPDATE "Reader" SET "accountId" = '${ann.accountId}'`,
    `UPDATE "Reader" SET "accountId" = NULL`,
    `DELETE FROM "Reader"`,
    `UPDATE "SeatChange" SET kind = 'left' WHERE "roundId" = '${ids.open}'`,
    `DELETE FROM "SeatChange" WHERE "roundId" = '${ids.open}'`,
  ])
    expect(await outcome(write), write).toBe(REFUSED);
  expect(await outcome(`DELETE FROM "Account" WHERE id = '${people[3].actor.accountId}'`)).toBe(1);
});

test("a ballot that waited for a close is refused", async () => {
  const { id } = await openEverything(scene.ann, scene.groupId);
  const late = new pg.Client(postgres.url);
  await late.connect();
  await sql.query(`BEGIN; UPDATE "Round" SET status = 'closed' WHERE id = '${id}'`);
  const refusal = late.query(newBallot(id)).catch((error) => error.code);
  await untilWaitingForLock(1);
  await sql.query("COMMIT");
  expect(await refusal).toBe(REFUSED);
  await late.end();
});

test("assignments and the log cannot be edited, directly or by way of another table", async () => {
  const { ids, people } = scene;
  for (const write of [
    `INSERT INTO "Assignment" VALUES ('${ids.published}', 0, 99, '${people[0].memberId}', gen_random_uuid(), 'x')`,
    `UPDATE "Assignment" SET "memberId" = '${people[0].memberId}'`,
    `DELETE FROM "Assignment"`,
    `UPDATE "Activity" SET actor = 'Ben'`,
    `DELETE FROM "Activity"`,
    `DELETE FROM "Member" WHERE id = '${people[1].memberId}'`,
    `UPDATE "Member" SET id = gen_random_uuid()`,
    `UPDATE "Group" SET id = gen_random_uuid()`,
    `CREATE TEMP TABLE "Group" (id uuid); DELETE FROM "Activity"`,
    ...[...GUARDED, "Member", "Group", "Account"].map((table) => `TRUNCATE "${table}" CASCADE`),
  ])
    expect(await outcome(write), write).toBe(REFUSED);
});

test("a deleted account leaves its ballots sealed as they were, without owner or pile sizes", async () => {
  const { ben, people } = await makeScene();
  const ballots = async () =>
    (await sql.query(`SELECT * FROM "Ballot" WHERE "memberId" = $1 ORDER BY "roundId"`, [people[1].memberId]))
      .rows;
  const before = await ballots();
  expect(before.map(({ happyCount }) => happyCount)).toEqual([2, 2, 2, 2]);
  await sql.query(`DELETE FROM "Account" WHERE id = $1`, [ben.accountId]);
  expect(await ballots()).toEqual(
    before.map((ballot) => ({ ...ballot, accountId: null, happyCount: null, ratherNotCount: null })),
  );
});

test("deleting a group, by its name, takes all its rows and no others", async () => {
  const counts = async () => {
    const each = [...GUARDED, "Group", "Member", "Chore"].map(
      (table) => `(SELECT count(*) FROM "${table}") "${table}"`,
    );
    return (await sql.query(`SELECT ${each.join()}`)).rows;
  };
  const before = await counts();
  const { ann, groupId } = await makeScene();
  await expect(deleteGroup(ann, groupId, { confirmation: "Elm" })).rejects.toThrow("nothing was deleted");
  expect(await counts()).not.toEqual(before);
  await deleteGroup(ann, groupId, { confirmation: " elm street " });
  expect(await counts()).toEqual(before);
  expect(await outcome(`SELECT FROM "Account" WHERE id = '${ann.accountId}'`)).toBe(1);
});

test("an owner who is no superuser can load ended rounds with the triggers off", async () => {
  const load = (prepare: string) => `
    CREATE ROLE restorer; GRANT USAGE ON SCHEMA public TO restorer; ALTER TABLE "Round" OWNER TO restorer; SET ROLE restorer;
    CREATE TEMP TABLE saved AS SELECT * FROM "Round" WHERE id = '${scene.ids.published}';
    UPDATE saved SET id = gen_random_uuid(), sequence = 99;
    ${prepare}; INSERT INTO "Round" SELECT * FROM saved`;
  expect(await outcome(load(""))).toBe(REFUSED);
  expect(await outcome(load(`ALTER TABLE "Round" DISABLE TRIGGER USER`))).toBe(1);
});
