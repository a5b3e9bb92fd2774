/** The neighbour organises another group. The removed member was an organiser, and had ranked. */
export const ROLES = [
  "signed out",
  "outsider",
  "neighbour",
  "removed",
  "member",
  "auditor",
  "organiser",
] as const;
export type Role = (typeof ROLES)[number];

export const NOBODY: Role[] = [];
export const ORGANISER: Role[] = ["organiser"];
export const MEMBER: Role[] = ["member"];
export const VOTERS: Role[] = ["member", "organiser"];
export const SEATED: Role[] = [...VOTERS, "auditor"];
/** The removed member may still check the ballots that she cast, which shows her those rounds' names. */
export const SEATED_OR_RANKED: Role[] = [...SEATED, "removed"];
export const RANKED: Role[] = [...VOTERS, "removed"];
export const UNSEATED: Role[] = ["outsider", "neighbour", "removed"];
export const SIGNED_IN: Role[] = [...UNSEATED, ...SEATED];
export const ANYONE: Role[] = [...ROLES];
