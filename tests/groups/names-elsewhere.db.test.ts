import { expect, test } from "vitest";
import { createApiToken } from "../../lib/accounts/api-tokens.ts";
import { createAccount } from "../../lib/accounts/sign-up.ts";
import { readClaims } from "../../lib/accounts/single-sign-on/read-claims.ts";
import { addChores } from "../../lib/groups/chores/edit-chores.ts";
import { acceptInvitationAsNewcomer } from "../../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { database } from "../../lib/platform/database.ts";
import { putBallot } from "../../lib/rounds/ballots/put-ballot.ts";
import { saveDraft } from "../../lib/rounds/planning/open-round.ts";
import { proposePlan } from "../../lib/rounds/planning/propose-plan.ts";
import { createSchedule, updateSchedule } from "../../lib/schedules/change-schedule.ts";
import { makeSchedule } from "../schedules/household.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold, PASSWORD as password } from "../support/people.ts";
import { openEverything, roundAs } from "../support/rounds.ts";

useTestDatabase();

const BLANK = "\u200b\u3164";

test("no account, token, round or schedule takes a blank name", async () => {
  const { ann, groupId, id, settings } = await makeSchedule();
  const { plan } = await proposePlan(ann, groupId);
  const doors = [
    () => createAccount({ name: BLANK, login: "di", password }),
    () => createApiToken(ann, { name: BLANK }),
    () => saveDraft(ann, groupId, { ...plan, title: BLANK }),
    () => openEverything(ann, groupId, { title: BLANK }),
    () => createSchedule(ann, groupId, { ...settings, title: BLANK }),
    () => updateSchedule(ann, groupId, id, { ...settings, title: BLANK }),
  ];
  for (const door of doors) await expect(door()).rejects.toThrow("would look blank");
  await expect(createAccount({ name: "Di", login: "di\u200b", password })).rejects.toThrow("cannot be seen");
});

test("a blank claim counts as not given", () => {
  const token = { iss: "https://id.example.org", sub: "1", name: BLANK, given_name: "\u202eDi" };
  expect(readClaims(token, {}).name).toBe("Di");
});

test("a stored blank title is read, blocks no edit, and names no new round", async () => {
  const { ann, groupId, id, settings, runAt } = await makeSchedule();
  await database().$executeRaw`
    UPDATE "Schedule" SET settings = jsonb_set(settings, '{chosen,title}', to_jsonb(${BLANK}::text))
    WHERE id = ${id}::uuid`;
  await updateSchedule(ann, groupId, id, { ...settings, title: BLANK, closesAt: "19:00" });
  expect((await runAt("03-19T23:00"))[0].round.name).toMatch(/^Chores, /);

  const plan = { ...(await proposePlan(ann, groupId)).plan, title: BLANK };
  const draft = await database().round.create({
    data: { groupId, title: BLANK, plan, createdAt: new Date() },
  });
  expect((await roundAs("draft", ann, draft.id)).plan.title).toBe(BLANK);
});

test("a newcomer can take a seat whose stored name is blank", async () => {
  const { groupId, people } = await makeHousehold({ members: ["Ann"] });
  const [{ id, token }] = await addMembers(people[0].actor, groupId, { names: ["Di"] });
  await database().member.update({ where: { id }, data: { name: BLANK } });
  const { actor } = await acceptInvitationAsNewcomer(token, { login: "newcomer", password });
  expect(actor.name).toBe("New member");
});

test("a program ranks a chore by the spelling with which it added it", async () => {
  const { groupId, people } = await makeHousehold({ chores: ["Mop"] });
  const { actor } = people[0];
  await addChores(actor, groupId, { names: ["Bins\u200b"] });
  const { id } = await openEverything(actor, groupId);
  await expect(putBallot(actor, id, { ranking: ["Bins\u200b", "Mop"] })).resolves.toHaveProperty("receipt");
});
