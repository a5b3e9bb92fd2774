import { z } from "zod";
import { database } from "../../platform/database.ts";
import { linkBase } from "../../platform/mail/addresses.ts";
import { storedTitle } from "../../schedules/stored.ts";
import { type Letter, type QueuedMail, spellInstant } from "./letter.ts";
import { writeToMember } from "./notice.ts";

const aboutSchema = z.object({ scheduleId: z.uuid(), due: z.coerce.date() });

export function skippedRoundLetter(mail: QueuedMail): Promise<Letter | null> {
  return writeToMember(mail, async ({ role, group }) => {
    const { scheduleId, due } = aboutSchema.parse(mail.about);
    const schedule = await database().schedule.findUnique({
      where: { id: scheduleId, lastAt: due },
      select: { settings: true, problem: true },
    });
    if (role !== "organiser" || !schedule?.problem) return null;
    const title = storedTitle(schedule.settings);
    return {
      subject: `${group.name}: “${title}” could not open`,
      body: [
        `The round of “${title}” in ${group.name} that was due on ${spellInstant(due, group.timeZone)} could not open. ${schedule.problem}`,
        `The schedule will try again at its next opening. Check it here:\n${linkBase()}/groups/${group.id}/schedules/${scheduleId}`,
        `For the days that were skipped, you can start a round yourself:\n${linkBase()}/groups/${group.id}/rounds/new`,
      ],
    };
  });
}
