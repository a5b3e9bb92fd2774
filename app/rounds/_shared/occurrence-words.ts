import { listed } from "@/app/_ui/words";

const DAY = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** "Tue 2 Mar and Wed 3 Mar". */
export function daysText(days: readonly string[]): string {
  return listed(
    days.toSorted().map((day) => DAY.format(new Date(day))),
    4,
  );
}
