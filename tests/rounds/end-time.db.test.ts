import { expect, test } from "vitest";
import { beaconTime } from "../../lib/audit/quicknet.ts";
import { verifyRecord } from "../../lib/index.ts";
import { awaitBeacon } from "../../lib/rounds/drawing/await-beacon.ts";
import { finishRound } from "../../lib/rounds/drawing/finish-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { getRecord } from "../../lib/rounds/get-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { setTime } from "../support/jobs.ts";
import { honest, makeBeaconRound, startRelay, useRelays } from "../support/relay.ts";

useTestDatabase();

const timesOf = (record: unknown) => verifyRecord(record).checks.find(({ id }) => id === "times")?.status;

test.each([2_000, 86_400_000])(
  "a clock that steps back %i ms in a draw dates it at its beacon",
  async (ms) => {
    const due = beaconTime(123);
    const { ann, round } = await makeBeaconRound(123);
    setTime(due);
    await finishRound({ roundId: round.id });
    useRelays(
      await startRelay((response, number) => {
        setTime(due.getTime() - ms);
        honest(response, number);
      }),
    );
    await awaitBeacon({ roundId: round.id }, new AbortController().signal);

    const record = await getRecord(ann, round.id);
    expect([record.endedAt, timesOf(record)]).toEqual([due.toISOString(), "passed"]);
  },
);

test.each([1, 86_400_000])(
  "a round cancelled %i ms before its deadline has its dates in order",
  async (ms) => {
    const { ann, round, deadline } = await makeBeaconRound(123);
    setTime(deadline - ms);
    await cancelRound(ann, round.id);
    expect(timesOf(await getRecord(ann, round.id))).toBe("passed");
  },
);
