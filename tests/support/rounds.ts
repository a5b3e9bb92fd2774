import type { Actor } from "../../lib/accounts/actor.ts";
import type { Ranking } from "../../lib/allocation/types.ts";
import { randomHex32 } from "../../lib/audit/hash.ts";
import { submitBallot } from "../../lib/rounds/ballots/submit-ballot.ts";
import { getRound, type RoundView } from "../../lib/rounds/get-round.ts";
import { openRound } from "../../lib/rounds/planning/open-round.ts";
import type { PlanInput } from "../../lib/rounds/planning/plan.ts";
import { proposePlan } from "../../lib/rounds/planning/propose-plan.ts";
import { makeHousehold } from "./people.ts";

export const CHORES = ["Bins", "Cooking", "Dishes", "Laundry", "Plants", "Shopping"];

/** The round, which must have this status. */
export async function roundAs<Status extends RoundView["status"]>(
  status: Status,
  actor: Actor,
  roundId: string,
) {
  const round = await getRound(actor, roundId);
  if (round.status !== status)
    throw new Error(`Expected a round that is ${status}, but it is ${round.status}.`);
  return round as RoundView & { status: Status };
}

export async function openEverything(organiser: Actor, groupId: string, changes: Partial<PlanInput> = {}) {
  const { title, choreIds, memberIds } = (await proposePlan(organiser, groupId)).plan;
  const { id } = await openRound(organiser, groupId, {
    title,
    choreIds,
    memberIds,
    mechanism: "consecutive-pick",
    ...changes,
  });
  return roundAs("open", organiser, id);
}

/** Ann (the organiser), Ben and Cy, in that order in the terms too, with a round open on `CHORES`. */
export async function makeOpenRound(changes: Partial<PlanInput> = {}, members = ["Ann", "Ben", "Cy"]) {
  const { groupId, people } = await makeHousehold({ members, chores: CHORES });
  const [ann, ben, cy] = people.map((person) => person.actor);
  const round = await openEverything(ann, groupId, changes);
  return { groupId, people, ann, ben, cy, round };
}

export function ballotFor(round: { termsHash: string }, ranking: Ranking) {
  const entries = ranking.map((entry) => (typeof entry === "number" ? entry : [...entry]));
  return { termsHash: round.termsHash, ranking: entries, salt: randomHex32(), nonce: randomHex32() };
}

export async function rank(actor: Actor, round: { id: string; termsHash: string }, ranking: Ranking) {
  const ballot = ballotFor(round, ranking);
  return { ...ballot, ...(await submitBallot(actor, round.id, ballot)) };
}
