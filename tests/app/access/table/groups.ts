import type { Values } from "../fixture.ts";
import { ORGANISER, SEATED, SIGNED_IN, VOTERS } from "../roles.ts";
import { actionsIn, form, page, route } from "../row.ts";

const TABS = "groups/[groupId]/(tabs)";
const create = actionsIn("groups/new/actions.ts");
const settings = actionsIn(`${TABS}/settings/actions.ts`);
const chores = actionsIn(`${TABS}/chores/actions.ts`);
const imports = actionsIn(`${TABS}/_import/actions.ts`);
const members = actionsIn(`${TABS}/members/actions.ts`);
const member = actionsIn(`${TABS}/members/[memberId]/actions.ts`);
const away = actionsIn("groups/[groupId]/away/actions.ts");

const ofGroup = (g: Values) => [g.groupId];
const ofMember = (g: Values) => [g.groupId, g.memberId];
const ofInvited = (g: Values) => [g.groupId, g.invitedId];
const daysAway = (memberId: string) => form({ memberId, from: "2999-02-01", to: "2999-02-02" });

export const GROUP_ROWS = [
  page("/groups/new", SIGNED_IN),
  page("/groups/[groupId]", SEATED),
  page("/groups/[groupId]/history", SEATED),
  page("/groups/[groupId]/history/activity", SEATED),
  page("/groups/[groupId]/settings", ORGANISER),
  route("GET /groups/[groupId]/archive.json", SEATED),
  create("createGroupAction", SIGNED_IN, () => [form({ name: "Elm Street" })]),
  create("readChoresAction", SIGNED_IN, () => ["Dishes daily"]),
  settings("updateGroupAction", ORGANISER, (g) => [g.groupId, form({ name: "Elm Street", timeZone: "UTC" })]),
  settings("deleteGroupAction", ORGANISER, (g) => [g.groupId, form({ confirmation: g.groupName })]),

  page("/groups/[groupId]/chores", SEATED),
  page("/groups/[groupId]/chores/import", ORGANISER),
  route("GET /groups/[groupId]/chores.csv", SEATED),
  chores("addChoresAction", ORGANISER, (g) => [g.groupId, form({ chores: "Windows" })]),
  chores("updateChoreAction", ORGANISER, (g) => [
    g.groupId,
    g.choreId,
    form({ name: "Windows", count: "1", pinnedToId: g.memberId }),
  ]),
  chores("removeChoreAction", ORGANISER, (g) => [g.groupId, g.choreId]),
  imports("importAction", ORGANISER, (g) => [g.groupId, "chores", [{ name: "Windows" }], "skip"], {
    note: "chores",
  }),
  imports("importAction", ORGANISER, (g) => [g.groupId, "members", [{ name: "Gus" }], "skip"], {
    note: "members",
  }),

  page("/groups/[groupId]/members", SEATED),
  page("/groups/[groupId]/members/[invitedId]", ORGANISER),
  page("/groups/[groupId]/members/import", ORGANISER),
  page("/groups/[groupId]/members/invitations", ORGANISER),
  route("GET /groups/[groupId]/members/invitations.csv", ORGANISER),
  members("addMembersAction", ORGANISER, (g) => [g.groupId, form({ names: "Gus", role: "organiser" })]),
  members("renewExpiredAction", ORGANISER, ofGroup),
  members("createJoinLinkAction", ORGANISER, ofGroup),
  members("revokeJoinLinkAction", ORGANISER, ofGroup),
  members("leaveGroupAction", SEATED, ofGroup),
  member("renameMemberAction", ORGANISER, (g) => [...ofMember(g), form({ name: "Gus" })]),
  member("changeRoleAction", ORGANISER, (g) => [...ofMember(g), form({ role: "organiser" })]),
  member("changeShareAction", ORGANISER, (g) => [...ofMember(g), form({ share: "50" })]),
  member("vacateSeatAction", ORGANISER, ofMember),
  member("removeMemberAction", ORGANISER, ofMember),
  member("readdressInvitationAction", ORGANISER, (g) => [
    ...ofInvited(g),
    form({ email: "flo@example.org" }),
  ]),
  member("renewInvitationAction", ORGANISER, ofInvited),
  member("replaceInvitationAction", ORGANISER, ofInvited),

  page("/groups/[groupId]/away", SEATED),
  away("addAbsenceAction", VOTERS, (g) => [g.groupId, daysAway(g.memberId)], { note: "the member's" }),
  away("addAbsenceAction", ORGANISER, (g) => [g.groupId, daysAway(g.invitedId)], { note: "somebody else's" }),
  away("setAwayWeekdaysAction", VOTERS, (g) => [...ofMember(g), ["tue"]], { note: "the member's" }),
  away("setAwayWeekdaysAction", ORGANISER, (g) => [...ofInvited(g), ["tue"]], { note: "somebody else's" }),
  away("removeAbsenceAction", VOTERS, (g) => [...ofMember(g), g.absenceId]),
];
