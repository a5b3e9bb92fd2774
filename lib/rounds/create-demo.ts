import type { Actor } from "../accounts/actor.ts";
import { createAccount } from "../accounts/create-account.ts";
import { randomHex32 } from "../audit/hash.ts";
import { EvenhandError } from "../error.ts";
import { acceptInvitation } from "../groups/accept-invitation.ts";
import { addChores } from "../groups/add-chores.ts";
import { addMembers } from "../groups/add-members.ts";
import { createGroup } from "../groups/create-group.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { instanceSecret } from "../platform/instance-secret.ts";
import { closeRound } from "./close-round.ts";
import { addDays, dayAt } from "./days.ts";
import { tickDuty } from "./duties/tick-duty.ts";
import { getRound } from "./get-round.ts";
import { openRound } from "./open-round.ts";
import { proposePlan } from "./propose-plan.ts";
import { submitBallot } from "./submit-ballot.ts";

const CHORES = [
  "Clean the bathroom",
  "Cook on Sunday",
  "Do the laundry",
  "Food shopping",
  "Mop the kitchen",
  "Take out the bins",
  "Vacuum",
  "Wash the dishes",
  "Water the plants",
];

interface DemoPerson {
  name: string;
  login: string;
  /** Indexes into `CHORES`, which is alphabetical like a round's terms. */
  happy: number[];
  ratherNot: number[];
}

const ORGANISER: DemoPerson = { name: "Ada", login: "demo-ada", happy: [1, 3, 8], ratherNot: [0, 5] };
const OTHERS: DemoPerson[] = [
  { name: "Bruno", login: "demo-bruno", happy: [4, 5, 6], ratherNot: [1, 2] },
  { name: "Chiara", login: "demo-chiara", happy: [2, 7, 8], ratherNot: [3, 6] },
];

export interface DemoLogin {
  name: string;
  login: string;
  password: string;
  role: string;
}

async function rank(actor: Actor, { happy, ratherNot }: DemoPerson, roundId: string): Promise<void> {
  const round = await getRound(actor, roundId);
  if (round.status !== "open") throw new EvenhandError("conflict", "The sample round is not open.");
  const neutral = [...CHORES.keys()].filter((chore) => !happy.includes(chore) && !ratherNot.includes(chore));
  const ranking = [happy, neutral, ratherNot];
  await submitBallot(actor, roundId, {
    termsHash: round.termsHash,
    ranking,
    piles: { happy: happy.length, ratherNot: ratherNot.length },
    salt: randomHex32(),
    nonce: randomHex32(),
  });
}

async function tickAllButOne(actor: Actor, roundId: string): Promise<void> {
  const duties = await database().duty.findMany({
    where: { roundId, holder: { accountId: actor.accountId } },
    orderBy: { position: "asc" },
    skip: 1,
  });
  for (const { id } of duties) await tickDuty(actor, id, { done: true });
}

async function createHousehold(password: string): Promise<void> {
  const { actor: organiser } = await createAccount({ ...ORGANISER, password });
  const { id: groupId } = await createGroup(organiser, { name: "Maple House" });
  await addChores(organiser, groupId, { names: CHORES });
  const others: { actor: Actor; person: DemoPerson }[] = [];
  for (const person of OTHERS) {
    const { actor } = await createAccount({ ...person, password });
    for (const { token } of await addMembers(organiser, groupId, { names: [person.name] })) {
      await acceptInvitation(actor, token);
    }
    others.push({ actor, person });
  }

  const { plan } = await proposePlan(organiser, groupId);
  const startsOn = addDays(dayAt(now(), "UTC"), -7);
  const past = await openRound(organiser, groupId, { ...plan, title: "Last week", startsOn });
  await rank(organiser, ORGANISER, past.id);
  for (const { actor, person } of others) await rank(actor, person, past.id);
  await closeRound(organiser, past.id);
  for (const actor of [organiser, ...others.map((other) => other.actor)]) await tickAllButOne(actor, past.id);

  // The organiser's ranking is left for whoever tries the demo, who can then draw.
  const current = await openRound(organiser, groupId, { ...plan, title: "This week" });
  for (const { actor, person } of others) await rank(actor, person, current.id);
}

/** Adds the sample household once. Its password is this server's own, so a demo left running is not open to all. */
export async function createDemo(): Promise<{ logins: DemoLogin[] }> {
  const password = (await instanceSecret("demo")).slice(0, 10);
  if ((await database().account.count({ where: { login: ORGANISER.login } })) === 0) {
    await createHousehold(password);
  }
  return {
    logins: [ORGANISER, ...OTHERS].map(({ name, login }) => ({
      name,
      login,
      password,
      role: login === ORGANISER.login ? "organiser" : "member",
    })),
  };
}
