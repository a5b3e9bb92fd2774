import { expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { removeMember, vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { database } from "../../lib/platform/database.ts";
import { getTurnout } from "../../lib/rounds/ballots/get-turnout.ts";
import { getOwnBallot } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { getRound } from "../../lib/rounds/get-round.ts";
import { listOwnOpenRounds, listRounds } from "../../lib/rounds/list-rounds.ts";
import { openRound, saveDraft } from "../../lib/rounds/planning/open-round.ts";
import { proposePlan } from "../../lib/rounds/planning/propose-plan.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";
import { makeOpenRound, openEverything, rank } from "../support/rounds.ts";

useTestDatabase();

test("outsiders and removed members find nothing, and members cannot organise", async () => {
  const { ann, ben, cy, people, groupId, round } = await makeOpenRound();
  const { plan } = await proposePlan(ann, groupId);
  await removeMember(ann, groupId, people[2].memberId);
  const forOrganisers = [
    (actor: Actor) => proposePlan(actor, groupId),
    (actor: Actor) => saveDraft(actor, groupId, plan),
    (actor: Actor) => openRound(actor, groupId, plan),
    (actor: Actor) => getTurnout(actor, round.id),
    (actor: Actor) => closeRound(actor, round.id),
    (actor: Actor) => cancelRound(actor, round.id),
  ];
  const forMembers = [
    (actor: Actor) => listRounds(actor, groupId),
    (actor: Actor) => getRound(actor, round.id),
    (actor: Actor) => getOwnBallot(actor, round.id),
    (actor: Actor) => rank(actor, round, [0]),
  ];
  for (const call of forOrganisers) await expect(call(ben)).rejects.toMatchObject({ code: "forbidden" });
  for (const actor of [cy, await makeOutsider()]) {
    for (const call of [...forOrganisers, ...forMembers]) {
      await expect(call(actor)).rejects.toMatchObject({ code: "not-found" });
    }
    expect(await listOwnOpenRounds(actor)).toEqual([]);
  }
  expect((await getRound(ann, round.id)).status).toBe("open");
});

test("an organiser cannot open another group's draft as her own", async () => {
  const [ours, theirs] = [await makeOpenRound(), await makeOpenRound()];
  const draft = await saveDraft(
    theirs.ann,
    theirs.groupId,
    (await proposePlan(theirs.ann, theirs.groupId)).plan,
  );
  const { plan } = await proposePlan(ours.ann, ours.groupId);
  await expect(openRound(ours.ann, ours.groupId, plan, draft.id)).rejects.toMatchObject({
    code: "not-found",
  });
});

test("a member whom the terms do not name cannot rank", async () => {
  const { ann, ben, people, groupId } = await makeOpenRound();
  const round = await openEverything(ann, groupId, { memberIds: [people[0].memberId] });
  await expect(rank(ben, round, [0])).rejects.toThrow("not taking part");
});

test("an organiser learns who has ranked, and nothing of what", async () => {
  const { ann, ben, round } = await makeOpenRound();
  await rank(ben, round, [3, 1]);
  expect((await getTurnout(ann, round.id)).map(({ name, state }) => [name, state])).toEqual([
    ["Ann", "waiting"],
    ["Ben", "ranked"],
    ["Cy", "waiting"],
  ]);
  expect(await getOwnBallot(ann, round.id)).toBeNull();
});

test("a seat given to a new account opens none of its earlier ballots", async () => {
  const { ann, ben, people, groupId, round } = await makeOpenRound();
  const { memberId } = people[1];
  await rank(ben, round, [3, 1]);
  await vacateSeat(ann, groupId, memberId);
  const newcomer = await makeOutsider();
  await acceptInvitation(
    newcomer,
    (await database().invitation.findUniqueOrThrow({ where: { memberId } })).token,
  );

  expect(await getOwnBallot(newcomer, round.id)).toBeNull();
  await expect(rank(newcomer, round, [2])).rejects.toMatchObject({ code: "conflict" });
  expect(await getOwnBallot(newcomer, round.id)).toBeNull();
});
