import { Temporal } from "@js-temporal/polyfill";

/**
 * The first instant of the day that is `daysLater` after `date` (YYYY-MM-DD) in a time zone, which is not
 * midnight where the clocks skip it. Postgres is not asked, because its list of zones need not match the
 * one that the group's zone was checked against.
 */
export function startOfDay(date: string, timeZone: string, daysLater: number = 0): Date {
  const day = Temporal.PlainDate.from(date).add({ days: daysLater });
  return new Date(day.toZonedDateTime(timeZone).epochMilliseconds);
}
