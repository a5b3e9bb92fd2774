import { expect, onTestFinished, test } from "vitest";
import { connectDatabase, database, disconnectDatabase } from "../../lib/platform/database.ts";
import { readMigrations } from "../../lib/platform/migrate.ts";
import { createDatabase } from "../support/cluster.ts";
import { givePassword } from "../support/people.ts";
import { startServer } from "../support/server.ts";
import {
  call,
  expectEachPublishedOnce,
  makeLargeGroup,
  openRound,
  PATIENTLY,
  send,
  type Server,
  untilPublished,
  Voter,
} from "./api.ts";

const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");

/** Fetches the form's token from one server, and posts it to the other. */
async function signIn(first: Server, second: Server, credentials: { login: string; password: string }) {
  const form = await fetch(`${first.url}/api/auth/csrf`);
  const answer = await fetch(`${second.url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { cookie: cookiesOf(form) },
    body: new URLSearchParams({ ...(await form.json()), ...credentials }),
    redirect: "manual",
  });
  return cookiesOf(answer);
}

test(
  "two servers start together, share a round, and act once on each deadline though one is killed",
  { timeout: 300_000 },
  async () => {
    const databaseUrl = await createDatabase();
    async function serve() {
      const server = await startServer([], { env: { DATABASE_URL: databaseUrl } });
      onTestFinished(async () => void (await server.stop()));
      return server;
    }
    const [doomed, survivor] = await Promise.all([serve(), serve()]);
    connectDatabase(databaseUrl);
    onTestFinished(disconnectDatabase);
    expect(await database().$queryRaw`SELECT 1 FROM _prisma_migrations`).toHaveLength(
      (await readMigrations()).length,
    );

    const group = await makeLargeGroup();
    const cookie = await signIn(survivor, doomed, await givePassword(group.people[0].actor));
    async function accountPage({ url }: Server) {
      return (await fetch(`${url}/account`, { headers: { cookie }, redirect: "manual" })).text();
    }
    for (const server of [doomed, survivor]) expect(await accountPage(server)).toContain("Voter 0");

    async function openWithDeadline(server: Server, inMs = 3_000): Promise<string> {
      const plan = {
        ...group.smallPlan,
        status: "open",
        deadline: new Date(Date.now() + inMs).toISOString(),
      };
      const { status, body } = await send(
        server,
        group.organiser,
        "POST",
        `/groups/${group.groupId}/rounds`,
        plan,
      );
      // On a busy machine the deadline can pass before the request is read.
      if (body?.field === "deadline") return openWithDeadline(server, 2 * inMs);
      expect(status).toBe(201);
      return body.id;
    }
    const shared = await openRound(doomed, group, group.smallPlan);
    const dueOnBoth = await Promise.all(
      [doomed, survivor, doomed, survivor].map((server) => openWithDeadline(server)),
    );
    const voters = group.tokens.map((token) => new Voter(token, shared));
    for (const voter of voters) {
      for (const server of [survivor, doomed]) expect(await voter.submit(server)).toBe(200);
    }
    for (const id of dueOnBoth) await untilPublished(survivor, group, id);

    const dueAfterKill = await Promise.all([doomed, doomed].map((server) => openWithDeadline(server)));
    const rushes = voters.map((voter) => voter.submitUntilFailure(doomed));
    await expect.poll(() => voters.every((voter) => voter.acknowledged > 2), PATIENTLY).toBe(true);
    await doomed.stop("SIGKILL");
    expect(await Promise.all(rushes)).toEqual(voters.map(() => 0));

    expect(await accountPage(survivor)).toContain("Voter 0");
    await call(survivor, group.organiser, "POST", `/rounds/${shared}/close`);
    const record = await call(survivor, group.organiser, "GET", `/rounds/${shared}/record`);
    for (const voter of voters) await voter.expectCountedIn(survivor, record);
    for (const id of dueAfterKill) await untilPublished(survivor, group, id);
    await expectEachPublishedOnce(survivor, group, [shared, ...dueOnBoth, ...dueAfterKill]);
  },
);
