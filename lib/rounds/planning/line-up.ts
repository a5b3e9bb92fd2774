import { mechanismNamed } from "../../allocation/mechanisms/list.ts";
import { areUnequal } from "../../allocation/mechanisms/parts/share-quotas.ts";
import type { RulePlan } from "../../allocation/rule.ts";
import type { Terms } from "../../audit/terms.ts";
import { type Chore, detailsInTerms } from "../../common/chore-fields.ts";
import { dayAt, type Period, periodsFrom, spanOf } from "../../common/days.ts";
import { LIMITS } from "../../common/limits.ts";
import type { Plan } from "./plan.ts";
import { type Balances, claimsOn, seriesOf } from "./spare-chores.ts";
import { isAway, whoStays } from "./who-stays.ts";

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
  chores: Chore[];
  members: RosterMember[];
  /** While shares are unequal. */
  balances?: Balances;
}

export interface LineUp extends Required<Pick<Terms, "members" | "chores" | "pinned" | "periods">> {
  /** Chosen, but left out. */
  away: RosterMember[];
  /** Those of them who would be away for half of the rota only once it had a period for them too. */
  awayIfLonger: RosterMember[];
}

/** To the draw each copy is a chore of its own. Copies share an id, by which screens put them together. */
function copiesOf(listed: Chore): Terms["chores"] {
  const { id, name, count } = listed;
  const chore = { id, name, ...detailsInTerms(listed) };
  if (count === 1) return [chore];
  return Array.from({ length: count }, (_, copy) => ({
    ...chore,
    name: `${name} (${copy + 1} of ${count})`,
    copyOf: name,
  }));
}

function firstDayOf(plan: Plan, { timeZone, today }: Roster): string {
  return plan.startsOn ?? (plan.deadline ? dayAt(new Date(plan.deadline), timeZone) : today);
}

/** Who and what a plan puts in the draw, and when. Pure, so that the round form shows what opening will do. */
export function lineUp(plan: Plan, roster: Roster): LineUp {
  const [memberIds, choreIds] = [new Set(plan.memberIds), new Set(plan.choreIds)];
  const chosen = roster.members.filter(({ id }) => memberIds.has(id));
  const mostPeriods =
    plan.rota && mechanismNamed(plan.mechanism).option === "rota" ? Math.max(1, chosen.length) : 1;
  const longest = periodsFrom(firstDayOf(plan, roster), plan.lasts ?? "week", mostPeriods);
  const drawn = whoStays(chosen, longest);
  const periods = longest.slice(0, Math.max(1, drawn.length));
  const span = spanOf(periods);
  const staying = new Set(drawn);
  const present = new Map(
    roster.members
      .filter((member) => (memberIds.has(member.id) ? staying.has(member) : !isAway(member, span)))
      .map(({ id, name }) => [id, { id, name }]),
  );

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
  const away = chosen.filter((member) => !staying.has(member));
  const awayIfLonger = away.filter((member) => !isAway(member, span));
  return { members, chores, pinned, periods, away, awayIfLonger };
}

function owedTo({ members, chores }: LineUp, title: string, roster: Roster): number[] {
  if (!roster.balances) return [];
  const claims = claimsOn(roster.balances, seriesOf(title, chores), roster.roundsOpened);
  const byId = new Map(roster.members.map(({ id }, place) => [id, claims[place]]));
  return members.map(({ id }) => byId.get(id) ?? 0);
}

export function rulePlanOf(plan: Plan, lined: LineUp, roster: Roster): RulePlan {
  const shares = lined.members.flatMap(({ share }) => share ?? []);
  return {
    mechanism: plan.mechanism,
    rota: plan.rota,
    memberCount: lined.members.length,
    choreCount: lined.chores.length,
    ...(shares.length > 0 ? { shares, owed: owedTo(lined, plan.title, roster) } : { quotas: plan.quotas }),
  };
}

/** Why no round can be opened on this line-up, if so. */
export function lineUpProblem({ members, chores, pinned, periods, away }: LineUp): string | null {
  if (members.length === 0) {
    return away.length > 0
      ? "Everyone who was chosen is away on these dates."
      : "Choose at least one member.";
  }
  if (chores.length === 0) {
    return pinned.length > 0
      ? "Every chosen chore is pinned, so there is nothing to draw."
      : "Choose at least one chore.";
  }
  if (members.length > LIMITS.membersPerRound) {
    return `A round holds at most ${LIMITS.membersPerRound.toLocaleString("en")} members.`;
  }
  if (chores.length + pinned.length > LIMITS.choresPerRound) {
    return `A round holds at most ${LIMITS.choresPerRound.toLocaleString("en")} chores, counting every copy.`;
  }
  if (periods.length > LIMITS.membersPerRota) {
    return `A rota has one period for each member, and takes at most ${LIMITS.membersPerRota} members.`;
  }
  return null;
}
