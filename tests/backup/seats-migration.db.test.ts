import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { verifyRecord } from "../../lib/audit/verify/verify.ts";
import { connectDatabase, database, disconnectDatabase } from "../../lib/platform/database.ts";
import { prepareDatabase } from "../../lib/platform/with-database.ts";
import { getOwnReceipt } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { getRecord } from "../../lib/rounds/get-round.ts";
import { downloadFullRecord } from "../../lib/rounds/results/download-full-record.ts";
import { createOwnedDatabase } from "../support/cluster.ts";
import { rank, roundAs } from "../support/rounds.ts";
import { contents, load, MIGRATIONS } from "./databases.ts";

// The release before the "seats" migration wrote this file through its use cases. Ann organises, and ann2
// and ann3 are hers too. Hal, Lee and the auditor Vicar are only invited; Flo came by the join link.
//
// 1. Cy is renamed Cyril, and Ed's seat goes to ed2.
// 2. "Members" opens, disclosed to members. Ben, Di and Gus rank. Ben's seat goes to ann2, who ranks over
//    him. Di is renamed Diana, and her seat goes to di2. Gus is removed, and Jo leaves. Hal joins and ranks.
// 3. After its draw, Kim's seat goes to kim2, and Cyril renames himself Gus.
// 4. "Audited" is opened for Ida and Vicar, and drawn. Vicar's seat borrows the name Ida, ann3 joins under
//    it, and both names are put back.
// 5. "Open" opens. ann2 ranks as Ben, is shut out, joins as Lee and ranks again.
const FILE = path.join(import.meta.dirname, "fixtures", "seats", "changed-hands.backup");
const RELEASED = MIGRATIONS.slice(
  0,
  MIGRATIONS.findIndex(({ name }) => name.endsWith("_seats")),
);

let url: string;
let people: Record<string, Actor>;
let ids: Record<string, string>;

beforeAll(async () => {
  url = await createOwnedDatabase();
  await load(url, FILE, RELEASED);
  await prepareDatabase(url);
  connectDatabase(url);
  const accounts = await database().account.findMany({ orderBy: { login: "asc" } });
  people = Object.fromEntries(accounts.map(({ login, id, name }) => [login, { accountId: id, name }]));
  ids = Object.fromEntries((await database().round.findMany()).map(({ title, id }) => [title, id]));
});
afterAll(disconnectDatabase);

test("a restore fills in the same rows as an upgrade in place", async () => {
  const restored = await createOwnedDatabase();
  await load(restored, FILE);
  expect((await contents(restored)).rows).toEqual((await contents(url)).rows);
});

test.each([
  ["Members", ["ann", "cy", "ed2", "flo"]],
  ["Audited", ["ida"]],
])("the rankings of %s go to those who have held their seat since the opening", async (title, readers) => {
  const served: string[] = [];
  for (const [login, actor] of Object.entries(people)) {
    const full = await downloadFullRecord(actor, ids[title]).catch(() => null);
    if (full && verifyRecord(full).ok) served.push(login);
  }
  expect(served).toEqual(readers);
});

test("the readers that a round names are the seats that were held at its opening", async () => {
  const { readers } = await roundAs("published", people.ann, ids.Members);
  expect(readers.map(({ name }) => name).join()).toBe("Ann,Ben,Cyril,Di,Ed,Flo,Gus,Jo,Kim");
  const newest = readers.toSorted((one, other) => other.since.getTime() - one.since.getTime());
  expect(newest.slice(0, 2).map(({ name }) => name)).toEqual(["Ed", "Cyril"]);
});

test("a result shows the seats that changed while it was open, and whose ballot counted", async () => {
  const { changedSeats } = await roundAs("published", people.ann, ids.Members);
  expect(
    changedSeats.map(({ name, changes, ballotFrom }) => [name, changes.map(({ kind }) => kind), ballotFrom]),
  ).toEqual([
    ["Ben", ["vacated", "taken"], "later-account"],
    ["Di", ["vacated", "taken"], "earlier-account"],
    ["Gus", ["removed"], "earlier-account"],
    ["Jo", ["left"], null],
  ]);
  expect((await roundAs("published", people.ann, ids.Audited)).changedSeats).toEqual([]);
  const [record, receipt] = [
    await getRecord(people.di, ids.Members),
    await getOwnReceipt(people.di, ids.Members),
  ];
  expect(verifyRecord(record, receipt).ok).toBe(true);
});

test("an open round in which one account already has two ballots goes on to its draw", async () => {
  const { seal } = await rank(people.ann2, await roundAs("open", people.ann2, ids.Open), [2]);
  await closeRound(people.ann, ids.Open);
  const { record, changedSeats } = await roundAs("published", people.ann, ids.Open);
  expect(record.ballots.filter(Boolean)).toHaveLength(2);
  expect(changedSeats).toMatchObject([{ name: "Ben", ballotFrom: "earlier-account" }]);
  const receipt = await getOwnReceipt(people.ann2, ids.Open);
  expect([receipt.seal, verifyRecord(record, receipt).ok]).toEqual([seal, true]);
});
