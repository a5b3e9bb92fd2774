import type { Role } from "@/lib/groups/access";

export const ROLES: Record<Role, { label: string; meaning: string }> = {
  member: { label: "Member", meaning: "Ranks the chores and takes a share." },
  organiser: { label: "Organiser", meaning: "Also looks after chores, members and rounds." },
  auditor: { label: "Auditor", meaning: "Is here to check the rounds, and need not take part." },
};
