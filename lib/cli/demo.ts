import type { Actor } from "../accounts/actor.ts";
import { createAccount } from "../accounts/sign-up.ts";
import { randomHex32 } from "../audit/hash.ts";
import { addDays, dayAt } from "../common/days.ts";
import { EvenhandError, isEvenhandError } from "../common/error.ts";
import { tickDuty } from "../duties/change-duty.ts";
import { getBoard } from "../duties/get-board.ts";
import { addChores } from "../groups/chores/edit-chores.ts";
import { createGroup } from "../groups/create-group.ts";
import { acceptInvitation } from "../groups/invitations/accept-invitation.ts";
import { addMembers } from "../groups/members/add-members.ts";
import { now } from "../platform/clock.ts";
import { instanceSecret } from "../platform/instance-secret.ts";
import { submitBallot } from "../rounds/ballots/submit-ballot.ts";
import { closeRound } from "../rounds/drawing/close-round.ts";
import { getRound } from "../rounds/get-round.ts";
import { openRound } from "../rounds/planning/open-round.ts";
import { proposePlan } from "../rounds/planning/propose-plan.ts";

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
  const round = await getRound(actor, roundId);
  if (round.status !== "published") throw new EvenhandError("conflict", "The sample round was not drawn.");
  const { holders, shown } = await getBoard(actor, round);
  const duties =
    holders
      .get(shown)
      ?.find(({ id }) => id === round.seat.id)
      ?.chores.slice(1) ?? [];
  for (const { id } of duties) await tickDuty(actor, id, { done: true });
}

/** Null if the demo has been added before. */
async function createOrganiser(password: string): Promise<Actor | null> {
  try {
    return (await createAccount({ ...ORGANISER, password })).actor;
  } catch (error) {
    if (isEvenhandError(error) && error.code === "conflict") return null;
    throw error;
  }
}

async function createHousehold(organiser: Actor, password: string): Promise<void> {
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
  const organiser = await createOrganiser(password);
  if (organiser) await createHousehold(organiser, password);
  return {
    logins: [ORGANISER, ...OTHERS].map(({ name, login }) => ({
      name,
      login,
      password,
      role: login === ORGANISER.login ? "organiser" : "member",
    })),
  };
}
