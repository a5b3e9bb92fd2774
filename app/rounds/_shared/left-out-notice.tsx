import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import { counted, listed } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";
import type { Period } from "@/lib/common/days";
import { movedDay } from "@/lib/rounds/planning/round-days";
import { daysText } from "./occurrence-words";

const MOST_LISTED = 8;

type LeftOut = NonNullable<Terms["leftOut"]>[number];

interface LeftOutNoticeProps {
  terms: Pick<Terms, "leftOut" | "periods">;
  /** The round's real days. Left out, those that were planned. */
  period?: Period;
  heading?: string;
}

function reasonFor({ people = 1, able }: LeftOut): string {
  if (able === 0) return "nobody who can do it is there";
  return `it takes ${people} people, and only ${able} who can do it ${able === 1 ? "is" : "are"} there`;
}

/** The occurrences that fell due but that too few members could do. */
export function LeftOutNotice({
  terms: { leftOut, periods },
  period,
  heading = "Left out of this round",
}: LeftOutNoticeProps): ReactNode {
  if (!leftOut?.length) return null;
  const planned = periods?.[0];
  const lines = new Map<string, LeftOut & { days: string[] }>();
  for (const entry of leftOut) {
    const key = `${entry.id}/${entry.able}`;
    const line = lines.get(key) ?? { ...entry, days: [] };
    if (entry.day) line.days.push(planned && period ? movedDay(entry.day, planned, period) : entry.day);
    lines.set(key, line);
  }
  return (
    <Notice tone="warning">
      <p className="font-semibold">{heading}</p>
      <ul>
        {[...lines].slice(0, MOST_LISTED).map(([key, line]) => (
          <li key={key}>
            {listed([line.name])}
            {line.days.length > 0 && ` on ${daysText(line.days)}`}: {reasonFor(line)}.
          </li>
        ))}
        {lines.size > MOST_LISTED && <li>And {counted(lines.size - MOST_LISTED, "other")}.</li>}
      </ul>
    </Notice>
  );
}
