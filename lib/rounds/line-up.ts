import type { RulePlan } from "../allocation/rule.ts";
import { areUnequal } from "../allocation/share-quotas.ts";
import type { Terms } from "../audit/terms.ts";
import { addDays, dayAt, daysIn, type Period, periodsFrom } from "./days.ts";
import type { Plan } from "./plan.ts";

export interface RosterChore {
  id: string;
  name: string;
  note: string | null;
  count: number;
  pinnedToId: string | null;
}

export interface RosterMember {
  id: string;
  name: string;
  role: "member" | "organiser" | "auditor";
  /** The seat has an account. */
  joined: boolean;
  /** In percent of a full share. */
  share: number;
  absences: Period[];
}

/** A group as it stands today. Both lists are alphabetical, so that they suggest no order of preference. */
export interface Roster {
  name: string;
  timeZone: string;
  today: string;
  roundsOpened: number;
  chores: RosterChore[];
  members: RosterMember[];
}

export interface LineUp extends Required<Pick<Terms, "members" | "chores" | "pinned" | "periods">> {
  /** Chosen, but left out. */
  away: RosterMember[];
}

/** For at least half of the days, so that a weekend off does not skip a week's chores. */
function isAway({ absences }: RosterMember, { from, to }: Period): boolean {
  const overlapping = absences.filter((absence) => absence.from <= to && from <= absence.to);
  if (overlapping.length === 0) return false;
  const days = Array.from({ length: daysIn({ from, to }) }, (_, index) => addDays(from, index));
  const daysAway = days.filter((day) =>
    overlapping.some((absence) => absence.from <= day && day <= absence.to),
  );
  return 2 * daysAway.length >= days.length;
}

/** To the draw each copy is a chore of its own. Copies share an id, by which screens put them together. */
function copiesOf({ id, name, note, count }: RosterChore): Terms["chores"] {
  const chore = { id, name, ...(note !== null && { note }) };
  if (count === 1) return [chore];
  return Array.from({ length: count }, (_, copy) => ({
    ...chore,
    name: `${name} (${copy + 1} of ${count})`,
    copyOf: name,
  }));
}

export function firstDayOf(plan: Plan, { timeZone, today }: Roster): string {
  return plan.startsOn ?? (plan.deadline ? dayAt(new Date(plan.deadline), timeZone) : today);
}

/** Who and what a plan puts in the draw, and when. Pure, so that the round form shows what opening will do. */
export function lineUp(plan: Plan, roster: Roster): LineUp {
  function periodsFor(memberCount: number): Period[] {
    const count = plan.mechanism === "rotating-pick" && plan.rota ? Math.max(1, memberCount) : 1;
    return periodsFrom(firstDayOf(plan, roster), plan.lasts ?? "week", count);
  }
  const [memberIds, choreIds] = [new Set(plan.memberIds), new Set(plan.choreIds)];
  const span = { from: firstDayOf(plan, roster), to: periodsFor(memberIds.size).at(-1)?.to ?? roster.today };
  const present = new Map(
    roster.members.filter((member) => !isAway(member, span)).map(({ id, name }) => [id, { id, name }]),
  );

  const drawn = roster.members.filter(({ id }) => memberIds.has(id) && present.has(id));
  const unequal = !plan.equalShares && areUnequal(drawn.map(({ share }) => share));
  const members = drawn.map(({ id, name, share }) => ({ id, name, ...(unequal && { share }) }));
  const chores: LineUp["chores"] = [];
  const pinned: LineUp["pinned"] = [];
  for (const listed of roster.chores.filter(({ id }) => choreIds.has(id))) {
    // Pinned to someone who is away or has left, it goes back into the draw.
    const member = present.get(listed.pinnedToId ?? "");
    if (member) pinned.push(...copiesOf(listed).map((chore) => ({ chore, member })));
    else chores.push(...copiesOf(listed));
  }
  const away = roster.members.filter(({ id }) => memberIds.has(id) && !present.has(id));
  return { members, chores, pinned, periods: periodsFor(members.length), away };
}

export function rulePlanOf(plan: Plan, { members, chores }: LineUp, { roundsOpened }: Roster): RulePlan {
  const shares = members.flatMap(({ share }) => share ?? []);
  return {
    mechanism: plan.mechanism,
    rota: plan.rota,
    memberCount: members.length,
    choreCount: chores.length,
    ...(shares.length > 0 ? { shares, earlierRounds: roundsOpened } : { quotas: plan.quotas }),
  };
}
