// The name of a round that a schedule opens, both ways.

import { LIMITS } from "../../common/limits.ts";

/** "Chores, 4 Jan 2027". A long name gives way to the date. */
export function datedTitle(title: string, day: string): string {
  const date = new Date(day).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
  const ending = `, ${date}`;
  return (
    [...title]
      .slice(0, LIMITS.nameLength - ending.length)
      .join("")
      .trimEnd() + ending
  );
}

/** As much of a dated title's name as is left beside any date; empty for a title without one. */
export function scheduleNameIn(title: string): string {
  const name = /^(.*), \d{1,2} \p{L}+ \d{4}$/u.exec(title.trim())?.[1] ?? "";
  return [...name]
    .slice(0, LIMITS.nameLength - ", 30 Sept 2027".length)
    .join("")
    .trimEnd();
}
