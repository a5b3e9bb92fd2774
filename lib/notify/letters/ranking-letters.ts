import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import { linkBase } from "../../platform/mail/addresses.ts";
import { type Letter, type QueuedMail, spellInstant } from "./letter.ts";
import { type Occasion, writeNotice } from "./notice.ts";

async function turnOf({ round, memberId }: Occasion): Promise<"to-rank" | "standing" | "over"> {
  if (round.status !== "open" || (round.deadline && round.deadline <= now())) return "over";
  const ballot = await database().ballot.findUnique({
    where: { roundId_memberId: { roundId: round.id, memberId } },
    select: { standing: true },
  });
  if (!ballot) return "to-rank";
  return ballot.standing ? "standing" : "over";
}

function whereAndWhen({ round, group }: Occasion): string[] {
  return [
    `${linkBase()}/rounds/${round.id}`,
    round.deadline
      ? `The round closes on ${spellInstant(round.deadline, group.timeZone)}.`
      : "The round stays open until an organiser closes it.",
  ];
}

export function roundOpenLetter(mail: QueuedMail): Promise<Letter | null> {
  return writeNotice(mail, async (occasion) => {
    const turn = await turnOf(occasion);
    if (turn === "over") return null;
    const { round, group } = occasion;
    const step =
      turn === "standing"
        ? "Your standing ranking has been entered for you. To change it for this round:"
        : "Say which chores you mind least:";
    return {
      subject: `${group.name}: “${round.title}” is open for ranking`,
      body: [`The round “${round.title}” has opened in ${group.name}. ${step}`, ...whereAndWhen(occasion)],
    };
  });
}

export function reminderLetter(mail: QueuedMail): Promise<Letter | null> {
  return writeNotice(mail, async (occasion) => {
    if ((await turnOf(occasion)) !== "to-rank") return null;
    const { round, group } = occasion;
    return {
      subject: `${group.name}: you have not ranked “${round.title}” yet`,
      body: [
        `You have not ranked the chores of “${round.title}” in ${group.name} yet. Without a ranking you still take part, but have no say in which chores you get. Rank them here:`,
        ...whereAndWhen(occasion),
      ],
    };
  });
}
