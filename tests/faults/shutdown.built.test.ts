import { expect, onTestFinished, test } from "vitest";
import { database } from "../../lib/platform/database.ts";
import { useTestDatabase } from "../support/database.ts";
import { giveAddress } from "../support/mailing.ts";
import { startServer } from "../support/server.ts";
import { startSmtp } from "../support/smtp.ts";
import {
  call,
  expectEachPublishedOnce,
  makeLargeGroup,
  openRound,
  PATIENTLY,
  untilPublished,
} from "./api.ts";
import { childrenOf } from "./processes.ts";

const postgres = useTestDatabase();

test("a server told to stop during a long draw and a hanging mail ends cleanly, and loses neither", async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  smtp.hanging = true;
  async function serve(env = {}) {
    const server = await startServer([], { env: { DATABASE_URL: postgres.url, ...env } });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }
  const server = await serve({ EVENHAND_SMTP_URL: smtp.url });
  const group = await makeLargeGroup();
  await giveAddress(group.people[1].actor);
  const roundId = await openRound(server, group);
  await expect.poll(() => smtp.connections, PATIENTLY).toBeGreaterThan(0);
  await call(server, group.organiser, "POST", `/rounds/${roundId}/close`);
  await expect.poll(() => childrenOf(server.process.pid!), { ...PATIENTLY, interval: 5 }).toHaveLength(1);

  expect(await server.stop()).toMatchObject({ status: 0, stdout: expect.stringContaining("has stopped") });
  expect(await database().mail.count({ where: { kind: "round-open", settledAt: null } })).toBe(1);
  const next = await serve();
  await untilPublished(next, group, roundId);
  await expectEachPublishedOnce(next, group, [roundId]);
});
