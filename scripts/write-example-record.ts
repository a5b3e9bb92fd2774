// Plays a round through the product's use cases, on a scratch database, and saves what a member downloads.
import type { Actor } from "../lib/accounts/actor.ts";
import { createAccount } from "../lib/accounts/sign-up.ts";
import { randomHex32 } from "../lib/audit/hash.ts";
import { addChores } from "../lib/groups/chores/edit-chores.ts";
import { createGroup } from "../lib/groups/create-group.ts";
import { acceptInvitation } from "../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../lib/groups/members/add-members.ts";
import { withDatabaseAt } from "../lib/platform/with-database.ts";
import { getOwnReceipt } from "../lib/rounds/ballots/own-ballot.ts";
import { type BallotInput, submitBallot } from "../lib/rounds/ballots/submit-ballot.ts";
import { closeRound } from "../lib/rounds/drawing/close-round.ts";
import { getRound } from "../lib/rounds/get-round.ts";
import { openRound } from "../lib/rounds/planning/open-round.ts";
import { proposePlan } from "../lib/rounds/planning/propose-plan.ts";
import { downloadFullRecord } from "../lib/rounds/results/download-full-record.ts";
import { saveJson } from "./save-json.ts";
import { startScratchPostgres } from "./scratch-postgres.ts";

/** Alphabetical, like a round's terms. */
const CHORES = ["Bathroom", "Bins", "Café run", "Cooking", "Dishes", "Groceries", "Laundry", "Vacuuming"];

/** Dana does not rank. */
const RANKINGS: Record<string, BallotInput["ranking"]> = {
  Amara: [3, [2, 5], 6, [4, 7], 1, 0],
  Björn: [[1, 7], 3],
  Chen: [2, 5, 3, 4, 6, 0, 7, 1],
};

async function signUp(name: string): Promise<Actor> {
  return (await createAccount({ name, login: randomHex32(), password: randomHex32() })).actor;
}

async function playRound(): Promise<void> {
  const amara = await signUp("Amara");
  const { id: groupId } = await createGroup(amara, { name: "Maple House" });
  await addChores(amara, groupId, { names: CHORES });
  const actors = [amara];
  for (const { name, token } of await addMembers(amara, groupId, { names: ["Björn", "Chen", "Dana"] })) {
    const actor = await signUp(name);
    await acceptInvitation(actor, token);
    actors.push(actor);
  }

  const { plan } = await proposePlan(amara, groupId);
  const { id } = await openRound(amara, groupId, {
    ...plan,
    title: "First week",
    mechanism: "consecutive-pick",
    disclosure: "members",
  });
  for (const actor of actors) {
    const round = await getRound(actor, id);
    const ranking = RANKINGS[actor.name];
    if (round.status !== "open") throw new Error(`The round is ${round.status}, not open.`);
    if (!ranking) continue;
    await submitBallot(actor, id, {
      termsHash: round.termsHash,
      ranking,
      salt: randomHex32(),
      nonce: randomHex32(),
    });
  }
  await closeRound(amara, id);

  await saveJson("examples/record.json", await downloadFullRecord(amara, id));
  await saveJson("examples/receipt.json", await getOwnReceipt(amara, id));
}

const postgres = await startScratchPostgres();
await withDatabaseAt(postgres.url, playRound).finally(postgres.discard);
