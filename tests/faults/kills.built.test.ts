import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { database } from "../../lib/platform/database.ts";
import { withDatabase } from "../../lib/platform/with-database.ts";
import { temporaryFolder } from "../support/folders.ts";
import { startServer } from "../support/server.ts";
import {
  call,
  expectEachPublishedOnce,
  health,
  makeLargeGroup,
  openRound,
  PATIENTLY,
  send,
  statusOf,
  untilPublished,
  Voter,
} from "./api.ts";
import { childrenOf, killFamily, postmasterOf } from "./processes.ts";

const KILLS = Number(process.env.EVENHAND_TEST_KILLS);
const SEED = Number(process.env.EVENHAND_TEST_SEED ?? 1);
/** In turn. Their number is odd, so each meets submitting, short draws and long draws. */
const VICTIMS = ["postgres", "app", "postmaster", "postgres", "app"] as const;
/** A broken connection, and the answer of a server that has lost its database. */
const FAILURES = [0, 503];

test(
  `${KILLS} kills lose no ballot, and every round is published once`,
  { timeout: KILLS * 120_000 },
  async () => {
    const dataDir = temporaryFolder();
    let server = await startServer(["--data-dir", dataDir]);
    onTestFinished(async () => void (await server.stop()));
    const group = await withDatabase({ dataDir }, makeLargeGroup);

    const moments = fc.sample(fc.noBias(fc.nat(999)), { seed: SEED, numRuns: KILLS });
    const pauseWithin = (ms: number) => delay((ms * moments.pop()!) / 1_000);
    const tally: Record<string, number> = {};
    const count = (what: string, amount = 1) => (tally[what] = (tally[what] ?? 0) + amount);
    let kills = 0;

    /** Kills at once. The result's `recover` returns when the server is well again. */
    function kill() {
      const victim = VICTIMS[kills++ % VICTIMS.length];
      const app = server.process.pid!;
      const postmaster = postmasterOf(dataDir);
      expect(childrenOf(app)).toContain(postmaster);
      if (victim === "app") count("draw processes killed", killFamily(app, postmaster).length);
      else if (victim === "postgres") killFamily(postmaster);
      else process.kill(postmaster, "SIGKILL");
      count(`kills of ${victim}`);
      async function recover() {
        if (victim === "app") {
          await server.finished;
          server = await startServer(["--data-dir", dataDir]);
        }
        await expect.poll(() => postmasterOf(dataDir), PATIENTLY).not.toBe(postmaster);
        await expect.poll(() => health(server), PATIENTLY).toBe(200);
      }
      return { at: new Date(), recover };
    }

    async function killWhileSubmitting(voters: Voter[]) {
      let killed = false;
      const rushes = voters.map(async (voter) => {
        let status = 200;
        while (!killed && status === 200) status = await voter.submit(server);
        return { status, afterKill: killed };
      });
      await expect.poll(() => voters.some((voter) => voter.acknowledged > 0), PATIENTLY).toBe(true);
      await pauseWithin(200);
      const { recover } = kill();
      killed = true;
      const cut = (await Promise.all(rushes)).filter(({ status }) => status !== 200);
      for (const { status, afterKill } of cut) {
        expect(afterKill, `A ballot got ${status} before the kill`).toBe(true);
        expect(FAILURES).toContain(status);
        count(`ballots cut off with status ${status}`);
      }
      count("kills that cut off a ballot", Math.sign(cut.length));
      await recover();
    }

    // A window grows while kills land before publication and shrinks when one comes late, so that on any
    // machine it comes to span a whole draw.
    const windowMs = { long: 150, short: 30 };

    async function killWhileDrawing(roundId: string, size: keyof typeof windowMs) {
      const close = [group.organiser, "POST", `/rounds/${roundId}/close`] as const;
      const closing = send(server, ...close);
      // A long draw starts after the answer.
      if (size === "long") expect((await closing).status).toBe(202);
      await pauseWithin(windowMs[size]);
      const { at, recover } = kill();
      const { status } = await closing;
      await recover();
      if ((await statusOf(server, group, roundId)) === "open") {
        expect(FAILURES, "An acknowledged close is gone").toContain(status);
        await call(server, ...close);
      }
      await untilPublished(server, group, roundId);
      const record = await call(server, group.organiser, "GET", `/rounds/${roundId}/record`);
      const landed = status !== 200 && (size === "short" || new Date(record.endedAt) > at);
      windowMs[size] *= landed ? 1.4 : 0.6;
      count(`kills that cut off a ${size} draw or its close`, Number(landed));
      return { record, killedAt: at };
    }

    const rounds: { id: string; voters: Voter[]; record: unknown; killedAt: Date }[] = [];
    while (kills < KILLS) {
      const size = rounds.length % 2 === 0 ? "long" : "short";
      const id = await openRound(server, group, size === "long" ? {} : group.smallPlan);
      const voters = group.tokens.map((token) => new Voter(token, id));
      await killWhileSubmitting(voters);
      rounds.push({ id, voters, ...(await killWhileDrawing(id, size)) });
      if (kills % 10 === 0) console.log(`${kills} kills`);
    }

    await withDatabase({ dataDir }, async () => {
      await expectEachPublishedOnce(
        server,
        group,
        rounds.map(({ id }) => id),
      );
      for (const { id, voters, record, killedAt } of rounds) {
        expect(await call(server, group.organiser, "GET", `/rounds/${id}/record`)).toEqual(record);
        for (const voter of voters) {
          await voter.expectCountedIn(server, record);
          count("ballots acknowledged", voter.acknowledged);
        }
        const where = { id, closedAt: { lt: killedAt }, endedAt: { gt: killedAt } };
        count("kills between a stored close and its publication", await database().round.count({ where }));
      }
    });
    console.log(`Seed ${SEED}`, tally);
    expect(tally["kills that cut off a ballot"]).toBeGreaterThan(0);
    expect(tally["kills between a stored close and its publication"]).toBeGreaterThan(0);
  },
);
