import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { verifyRecord } from "../../lib/audit/verify/verify.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { useTestDatabase } from "../support/database.ts";
import { eventually, movesOf, setTime, untilPublished } from "../support/jobs.ts";
import { honest, makeBeaconRound, startRelay } from "../support/relay.ts";
import { makeOpenRound, openEverything, roundAs } from "../support/rounds.ts";
import { startServer } from "../support/server.ts";

const postgres = useTestDatabase();

test("`evenhand serve`, killed in mid-job and off at a deadline, finishes both rounds when it is back", async () => {
  const relay = await startRelay(() => {});
  async function serve() {
    const server = await startServer([], {
      env: { DATABASE_URL: postgres.url, EVENHAND_DRAND_RELAYS: relay.url },
    });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }
  // By the server's real clock, this round's deadline and beacon are long past.
  const bound = await makeBeaconRound(1000);
  setClock();
  const { ann, groupId } = await makeOpenRound();
  const killed = await serve();
  await eventually(() => relay.asked).not.toEqual([]);
  await killed.stop("SIGKILL");
  const deadline = Date.now() + 1_000;
  setTime(deadline - 1_000);
  const timed = await openEverything(ann, groupId, { deadline: new Date(deadline).toISOString() });
  await delay(1_000);
  await roundAs("open", ann, timed.id);
  await roundAs("closed", bound.ann, bound.round.id);

  relay.answer = honest;
  const server = await serve();
  expect(verifyRecord(await untilPublished(ann, timed.id)).ok).toBe(true);
  expect(verifyRecord(await untilPublished(bound.ann, bound.round.id)).ok).toBe(true);
  for (const { id } of [timed, bound.round]) expect(await movesOf(id)).toHaveLength(3);
  expect(await server.stop()).toMatchObject({ status: 0, stderr: "" });
});
