import type { Actor } from "../accounts/actor.ts";
import { createAccount } from "../accounts/sign-up.ts";
import { randomHex32 } from "../audit/hash.ts";
import type { ChoreInput } from "../common/chore-fields.ts";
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
import { ballotMaker, fitTo } from "../rounds/ballots/sorting.ts";
import { submitBallot } from "../rounds/ballots/submit-ballot.ts";
import { closeRound } from "../rounds/drawing/close-round.ts";
import { getRound } from "../rounds/get-round.ts";
import { openRound } from "../rounds/planning/open-round.ts";
import { proposePlan } from "../rounds/planning/propose-plan.ts";

const CHORES: ChoreInput[] = [
  { name: "Clean the bathroom", minutes: 40, repeat: { every: "week" } },
  {
    name: "Cook dinner",
    minutes: 45,
    repeat: { every: "week", weekdays: ["mon", "wed", "sun"], time: "18:00" },
  },
  { name: "Do the laundry", minutes: 30, repeat: { every: "week", weekdays: ["thu"] } },
  { name: "Food shopping", minutes: 45, repeat: { every: "week", weekdays: ["sat"] }, people: 2 },
  { name: "Mop the kitchen", minutes: 20, repeat: { every: "week" } },
  { name: "Take out the bins", minutes: 10, repeat: { every: "week", weekdays: ["tue", "fri"] } },
  { name: "Vacuum", minutes: 30, repeat: { every: "week" } },
  { name: "Wash the dishes", minutes: 20, repeat: { every: "day" } },
  { name: "Water the plants", minutes: 5, repeat: { every: "week", weekdays: ["wed", "sat"] } },
];

interface DemoPerson {
  name: string;
  login: string;
  happy: string[];
  ratherNot: string[];
}

const ORGANISER: DemoPerson = {
  name: "Ada",
  login: "demo-ada",
  happy: ["Cook dinner", "Food shopping", "Water the plants"],
  ratherNot: ["Clean the bathroom", "Take out the bins"],
};
const OTHERS: DemoPerson[] = [
  {
    name: "Bruno",
    login: "demo-bruno",
    happy: ["Mop the kitchen", "Take out the bins", "Vacuum"],
    ratherNot: ["Cook dinner", "Do the laundry"],
  },
  {
    name: "Chiara",
    login: "demo-chiara",
    happy: ["Do the laundry", "Wash the dishes", "Water the plants"],
    ratherNot: ["Food shopping", "Vacuum"],
  },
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
  const { chores } = round.terms;
  const pileOf = (names: string[]): string[][] => [
    chores.filter(({ name }) => names.includes(name)).map(({ id }) => id),
  ];
  const { sorting } = fitTo({ happy: pileOf(happy), neutral: [], ratherNot: pileOf(ratherNot) }, chores);
  const { ranking, piles } = ballotMaker(chores)(sorting);
  await submitBallot(actor, roundId, {
    termsHash: round.termsHash,
    ranking: ranking.map((tie) => [tie].flat()),
    piles,
    salt: randomHex32(),
    nonce: randomHex32(),
  });
}

async function tickAllButLast(actor: Actor, roundId: string): Promise<void> {
  const round = await getRound(actor, roundId);
  if (round.status !== "published") throw new EvenhandError("conflict", "The sample round was not drawn.");
  const { holders, shown } = await getBoard(actor, round);
  const duties =
    holders
      .get(shown)
      ?.find(({ id }) => id === round.seat.id)
      ?.chores.slice(0, -1) ?? [];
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
  await addChores(organiser, groupId, { chores: CHORES });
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
  for (const actor of [organiser, ...others.map((other) => other.actor)])
    await tickAllButLast(actor, past.id);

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
