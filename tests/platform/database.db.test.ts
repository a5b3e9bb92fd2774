import { expect, onTestFinished, test } from "vitest";
import {
  connectDatabase,
  database,
  disconnectDatabase,
  isUniqueViolation,
} from "../../lib/platform/database.ts";
import { instanceSecret } from "../../lib/platform/instance-secret.ts";
import { log } from "../../lib/platform/log.ts";
import { databaseAnswers, outageBehind } from "../../lib/platform/outage.ts";
import { withConnection } from "../../lib/platform/postgres/connection.ts";
import { freePort } from "../../lib/platform/postgres/embedded.ts";
import { schemaDiff } from "../../scripts/schema-diff.ts";
import { useTestDatabase } from "../support/database.ts";

const postgres = useTestDatabase();
// Connections are cut on purpose below.
log.level = "error";

const run = (sql: string) => withConnection(postgres.url, (client) => client.query(sql));
const cutConnections = () =>
  run(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
       WHERE backend_type = 'client backend' AND datname = current_database() AND pid <> pg_backend_pid()`);
const toldOf = (work: Promise<unknown>) =>
  work.then(
    () => "done",
    (error) => outageBehind(error)?.message,
  );

test("the migrations produce exactly the schema", async () => {
  expect(await schemaDiff(postgres.url), "Run `npm run migration -- NAME`").toBeNull();
});

test("drift is noticed", async () => {
  await run(`ALTER TABLE "Group" ADD COLUMN stray text`);
  expect(await schemaDiff(postgres.url)).toContain(`DROP COLUMN "stray"`);
  await run(`ALTER TABLE "Group" DROP COLUMN stray`);
});

test("racing callers get one secret, and each name its own", async () => {
  const secrets = await Promise.all(Array.from({ length: 12 }, () => instanceSecret("raced")));
  const stored = await database().instanceSecret.findUniqueOrThrow({ where: { name: "raced" } });
  expect(new Set(secrets)).toEqual(new Set([stored.value]));
  expect(stored.value).toMatch(/^[0-9a-f]{64}$/);
  expect(await instanceSecret("other")).not.toBe(stored.value);
});

test("a duplicate key is recognised", async () => {
  const create = () => database().instanceSecret.create({ data: { name: "twice", value: "" } });
  await create();
  await expect(create()).rejects.toSatisfy(isUniqueViolation);
});

test("losing connections, idle or in a transaction, fails only the work under way", async () => {
  const interrupted = database().$transaction(async (transaction) => {
    await databaseAnswers();
    await cutConnections();
    await transaction.group.count();
  });
  expect(await toldOf(interrupted)).toContain("may not have been saved");
  await expect.poll(databaseAnswers).toBe(true);
});

test("times are stored truly when the database's own time zone is not UTC", async () => {
  await run(`ALTER DATABASE ${postgres.name} SET timezone = 'Asia/Kathmandu'`);
  await cutConnections();
  await expect.poll(databaseAnswers).toBe(true);
  const createdAt = new Date("2030-01-02T03:04:05Z");
  await database().group.create({ data: { name: "Zoned", createdAt } });
  expect((await run(`SELECT "createdAt" FROM "Group"`)).rows).toEqual([{ createdAt }]);
});

test("a query that is cut off is an outage, and one that is wrong is not", async () => {
  const cutOff = database().$queryRaw`SELECT pg_terminate_backend(pg_backend_pid()), pg_sleep(5)::text`;
  expect(await toldOf(cutOff)).toContain("may not have been saved");
  await expect.poll(databaseAnswers).toBe(true);
  expect(await toldOf(database().$queryRaw`SELECT 1 / 0`)).toBeUndefined();
  expect(await toldOf(database().group.findFirstOrThrow({ where: { name: "" } }))).toBeUndefined();
});

test("with no database to reach, every kind of query says that nothing was saved", async () => {
  await disconnectDatabase();
  connectDatabase(`postgresql://127.0.0.1:${await freePort()}/none`);
  onTestFinished(() => disconnectDatabase().then(() => connectDatabase(postgres.url)));
  expect(await toldOf(database().group.count())).toContain("nothing was saved");
  expect(await toldOf(database().$queryRaw`SELECT 1`)).toContain("nothing was saved");
  expect(await toldOf(database().$transaction((inner) => inner.group.count()))).toContain(
    "nothing was saved",
  );
});
