const MINUTE_MS = 60_000;
const DAY_MINUTES = 24 * 60;

/**
 * The first instant of the day that is `daysLater` after `date` (YYYY-MM-DD) in a time zone.
 * It searches, because some zones skip midnight when the clocks change. Postgres is not asked,
 * because its list of zones need not match the one that the group's zone was checked against.
 */
export function startOfDay(date: string, timeZone: string, daysLater: number = 0): Date {
  const midnightUtc = Date.parse(date) / MINUTE_MS + daysLater * DAY_MINUTES;
  const weekday = new Intl.DateTimeFormat("en", { timeZone, weekday: "short" });
  const weekdayUtc = new Intl.DateTimeFormat("en", { timeZone: "UTC", weekday: "short" });
  const earlierDays = [1, 2].map((days) => weekdayUtc.format((midnightUtc - days * DAY_MINUTES) * MINUTE_MS));
  let before = midnightUtc - DAY_MINUTES;
  let within = midnightUtc + DAY_MINUTES;
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (earlierDays.includes(weekday.format(middle * MINUTE_MS))) before = middle;
    else within = middle;
  }
  return new Date(within * MINUTE_MS);
}
