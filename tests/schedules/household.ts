import { updateGroup } from "../../lib/groups/group-settings.ts";
import { database } from "../../lib/platform/database.ts";
import { storedTerms } from "../../lib/rounds/stored.ts";
import { createSchedule } from "../../lib/schedules/change-schedule.ts";
import { listSchedules } from "../../lib/schedules/list-schedules.ts";
import { proposeSchedule } from "../../lib/schedules/propose-schedule.ts";
import { runSchedule } from "../../lib/schedules/run-schedule.ts";
import type { SettingsInput } from "../../lib/schedules/settings.ts";
import { setTime } from "../support/jobs.ts";
import { makeHousehold } from "../support/people.ts";
import { CHORES } from "../support/rounds.ts";

/** A London household on Wednesday 17 March 2027. By default its rounds open on Fridays from the 19th. */
export async function makeSchedule(changes: Partial<SettingsInput> = {}, timeZone = "Europe/London") {
  setTime(new Date("2027-03-17T12:00Z"));
  const { groupId, people } = await makeHousehold({ chores: CHORES });
  const ann = people[0].actor;
  await updateGroup(ann, groupId, { name: "Elm Street", timeZone });
  const settings = { ...(await proposeSchedule(ann, groupId)).settings, ...changes };
  const { id } = await createSchedule(ann, groupId, settings);

  async function rounds() {
    const rows = await database().round.findMany({ where: { groupId }, orderBy: { id: "asc" } });
    return rows.map(({ terms }) => storedTerms(terms));
  }
  return {
    groupId,
    people,
    ann,
    id,
    settings,
    rounds,
    summary: async () => (await listSchedules(people[1].actor, groupId))[0],
    /** Runs the schedule's job at a time in 2027, in UTC, and answers with the terms of every round so far. */
    async runAt(time: string) {
      setTime(new Date(`2027-${time}Z`));
      await runSchedule({ scheduleId: id });
      return rounds();
    },
  };
}
