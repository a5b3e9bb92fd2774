"use client";

import type { ReactNode } from "react";
import { formatDays } from "@/app/_ui/dates";
import { CopyButton } from "@/app/_ui/sharing/copy-button";
import { durationText, type Period } from "@/lib/common/days";
import { dayText, detailsOf, totalMinutes } from "@/lib/duties/duty-text";
import type { Holder } from "@/lib/rounds/results/holders";
import { isEveryDay, type Run, runsOf } from "./chore-label";

function runText(run: Run, days: Period): string {
  const [chore] = run;
  const dates = isEveryDay(run, days)
    ? [`every day${chore.done ? " ✓" : ""}`]
    : run.flatMap(({ day, done }) => (day ? `${dayText(day, days)}${done ? " ✓" : ""}` : []));
  const details = detailsOf(chore, run.length).join(", ");
  return [
    chore.name,
    chore.day ? `: ${dates.join(", ")}` : chore.done && " ✓",
    chore.time && ` at ${chore.time}`,
    details && ` (${details})`,
  ]
    .filter(Boolean)
    .join("");
}

/** One line, or a line a chore once they have days or minutes. */
function holderText({ name, hasLeft, chores }: Holder, days: Period): string {
  const who = `${name}${hasLeft ? " (has left)" : ""}`;
  const texts = runsOf(chores).map((run) => runText(run, days));
  const minutes = totalMinutes(chores);
  if (!minutes && !chores.some(({ day }) => day)) return `${who}: ${texts.join(", ") || "nothing"}`;
  return [
    `${who}${minutes ? `, ${durationText(minutes)}` : ""}:`,
    ...texts.map((text) => `- ${text}`),
    "",
  ].join("\n");
}

export function CopyAsText({
  title,
  days,
  holders,
}: {
  title: string;
  days: Period;
  holders: Holder[];
}): ReactNode {
  const lines = holders
    .filter(({ hasLeft, chores }) => !hasLeft || chores.length > 0)
    .map((holder) => holderText(holder, days));
  return (
    <CopyButton label="Copy as text" text={[title, formatDays(days), "", ...lines].join("\n").trimEnd()} />
  );
}
