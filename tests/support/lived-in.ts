import { createAccount } from "../../lib/accounts/create-account.ts";
import { acceptInvitation } from "../../lib/groups/accept-invitation.ts";
import { addChores } from "../../lib/groups/add-chores.ts";
import { addMembers } from "../../lib/groups/add-members.ts";
import { createGroup } from "../../lib/groups/create-group.ts";
import { createJoinLink } from "../../lib/groups/create-join-link.ts";
import { database } from "../../lib/platform/database.ts";
import { cancelRound } from "../../lib/rounds/cancel-round.ts";
import { closeRound } from "../../lib/rounds/close-round.ts";
import { proposePlan } from "../../lib/rounds/propose-plan.ts";
import { saveDraft } from "../../lib/rounds/save-draft.ts";
import { createSchedule } from "../../lib/rounds/schedules/create-schedule.ts";
import { proposeSchedule } from "../../lib/rounds/schedules/propose-schedule.ts";
import { getShareToken, setSharing } from "../../lib/rounds/share-link.ts";
import { openEverything, rank } from "./rounds.ts";

const LONG = "W".repeat(99);
export const PASSWORD = "correct horse battery";
export const MARKUP = `<img src=x onerror="alert(1)">`;

async function account(name: string) {
  const login = crypto.randomUUID();
  return { login, password: PASSWORD, ...(await createAccount({ name, login, password: PASSWORD })) };
}

/** A group with something on every screen, and names chosen to break layouts. */
export async function makeLivedInGroup() {
  const [organiser, member] = [await account(`${LONG}a`), await account("مريم عبد الله")];
  const { actor } = organiser;
  const { id: groupId } = await createGroup(actor, { name: `${LONG}g`, timeZone: "Asia/Kathmandu" });
  const chores = await addChores(actor, groupId, {
    names: [`${LONG}c`, "Crème brûlée 🍮", "לשטוף כלים", MARKUP, "Dishes", "Bins", `${LONG}p`],
  });
  const [joined, invited] = await addMembers(actor, groupId, { names: ["مريم عبد الله", "Zoë 👩‍👩‍👧"] });
  await acceptInvitation(member.actor, joined.token);
  await createJoinLink(actor, groupId);
  await database().chore.update({ where: { id: chores[0].id }, data: { note: LONG.repeat(3) } });
  await database().chore.update({ where: { id: chores[4].id }, data: { count: 3, note: "Pans too" } });
  await database().chore.update({ where: { id: chores[6].id }, data: { pinnedToId: joined.id } });

  const title = `${LONG}r`;
  const published = await openEverything(actor, groupId, { title, disclosure: "members" });
  const rota = await openEverything(actor, groupId, { title, mechanism: "rotating-pick", rota: true });
  for (const round of [published, rota]) {
    await rank(actor, round, [[0, 1], 2]);
    await rank(member.actor, round, [5, 4]);
    await closeRound(actor, round.id);
  }
  await setSharing(actor, rota.id, true);
  const cancelled = await openEverything(actor, groupId, { title });
  await cancelRound(actor, cancelled.id);
  const deadline = new Date(Date.now() + 7 * 86_400_000).toISOString();
  const open = await openEverything(actor, groupId, { title, deadline });
  const draft = await saveDraft(actor, groupId, (await proposePlan(actor, groupId)).plan);

  const schedule = await createSchedule(actor, groupId, {
    ...(await proposeSchedule(actor, groupId)).settings,
    title,
  });
  await database().absence.create({ data: { memberId: invited.id, from: "2999-01-01", to: "2999-01-09" } });
  const duty = await database().duty.findFirstOrThrow({
    where: { roundId: published.id, holder: { accountId: actor.accountId } },
  });
  const { joinToken } = await database().group.findUniqueOrThrow({ where: { id: groupId } });
  return {
    organiser,
    member,
    groupId,
    dutyId: duty.id,
    scheduleId: schedule.id,
    memberIds: { joined: joined.id, invited: invited.id },
    roundIds: {
      draft: draft.id,
      open: open.id,
      published: published.id,
      rota: rota.id,
      cancelled: cancelled.id,
    },
    tokens: {
      invite: invited.token,
      join: joinToken ?? "",
      shared: (await getShareToken(actor, rota.id)) ?? "",
    },
  };
}

export type LivedInGroup = Awaited<ReturnType<typeof makeLivedInGroup>>;
