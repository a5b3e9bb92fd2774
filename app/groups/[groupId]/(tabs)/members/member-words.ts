import type { Role } from "@/lib/groups/access";

export const ROLES: Record<Role, { label: string; meaning: string }> = {
  member: { label: "Member", meaning: "Ranks the chores and takes a share." },
  organiser: { label: "Organiser", meaning: "Also looks after chores, members and rounds." },
  auditor: { label: "Auditor", meaning: "Is here to check the rounds, and need not take part." },
};

/** The shares that have a name, by their percentage. */
export const NAMED_SHARES: ReadonlyMap<number, string> = new Map([
  [100, "Full share"],
  [50, "Half share"],
  [25, "Quarter share"],
]);

export function shareLabel(share: number): string {
  return NAMED_SHARES.get(share) ?? `${share}% share`;
}
