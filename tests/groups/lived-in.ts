import { expect } from "vitest";
import { verifyArchive, verifyRecord } from "../../lib/audit/verify/verify.ts";
import { exportArchive } from "../../lib/history/export-archive.ts";
import { database } from "../../lib/platform/database.ts";
import { getOwnReceipt } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { downloadFullRecord } from "../../lib/rounds/results/download-full-record.ts";
import { makeOpenRound, rank } from "../support/rounds.ts";

/** Ann, Ben and Cy after one round. Each has a standing ranking, days away, a pin, and an offer to the next. */
export async function makeLivedInGroup() {
  const scene = await makeOpenRound({ disclosure: "members" });
  const { ann, ben, cy, round, people } = scene;
  const ballots = {
    ann: await rank(ann, round, [5, 4]),
    ben: await rank(ben, round, [2, [0, 1]]),
    cy: await rank(cy, round, [3]),
  };
  await closeRound(ann, round.id);
  for (const [index, { memberId, actor }] of people.entries()) {
    const choreId = round.terms.chores[index].id;
    const sorting = { happy: [[choreId]], neutral: [], ratherNot: [] };
    const duty = await database().duty.findFirstOrThrow({ where: { holderId: memberId } });
    await database().member.update({
      where: { id: memberId },
      data: {
        standingRanking: { create: { accountId: actor.accountId, sorting, updatedAt: new Date() } },
        absences: { create: { from: `2099-01-0${index + 1}`, to: "2099-01-09" } },
        pinnedChores: { connect: { id: choreId } },
        offersMade: {
          create: { toId: people[(index + 1) % 3].memberId, givenId: duty.id, createdAt: new Date() },
        },
      },
    });
  }
  const [fullRecord, receipt] = [await downloadFullRecord(ann, round.id), await getOwnReceipt(ben, round.id)];

  /** As Ann gets them now, against Ben's receipt from before. */
  async function expectRecordsIntact() {
    const current = await downloadFullRecord(ann, round.id);
    expect(current).toEqual(fullRecord);
    expect(verifyRecord(current, receipt).ok).toBe(true);
    let archive = "";
    for await (const piece of (await exportArchive(ann, scene.groupId)).text) archive += piece;
    expect(verifyArchive(JSON.parse(archive)).ok).toBe(true);
  }
  return { ...scene, bensSeat: people[1].memberId, ballots, expectRecordsIntact };
}

export async function belongings(memberId: string) {
  const seat = await database().member.findUniqueOrThrow({
    where: { id: memberId },
    include: {
      standingRanking: true,
      absences: true,
      pinnedChores: true,
      offersMade: true,
      offersReceived: true,
    },
  });
  return {
    removed: seat.removedAt !== null,
    standing: seat.standingRanking !== null,
    offers: seat.offersMade.length + seat.offersReceived.length,
    absences: seat.absences.length,
    pins: seat.pinnedChores.length,
  };
}

export const GONE = { removed: true, standing: false, offers: 0, absences: 0, pins: 0 };
