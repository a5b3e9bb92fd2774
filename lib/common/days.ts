// Calendar days, as YYYY-MM-DD. They belong to no time zone, and compare correctly as text.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const PERIOD_LENGTHS = ["day", "week", "fortnight", "month"] as const;
export type PeriodLength = (typeof PERIOD_LENGTHS)[number];

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** In the order of the week, each once. */
export function weekdaysAmong(days: readonly string[]): Weekday[] {
  return WEEKDAYS.filter((day) => days.includes(day));
}

export function weekdayOf(day: string): Weekday {
  return WEEKDAYS[(new Date(day).getUTCDay() + 6) % 7]!;
}

/** "2 h 10 min", to the nearest minute. */
export function durationText(minutes: number): string {
  const whole = Math.round(minutes);
  const [hours, rest] = [Math.floor(whole / 60), whole % 60];
  if (hours === 0) return `${rest} min`;
  return `${hours.toLocaleString("en")} h${rest === 0 ? "" : ` ${rest} min`}`;
}

/** Both days are included. */
export interface Period {
  from: string;
  to: string;
}

export function dayAt(instant: Date, timeZone: string): string {
  const format = new Intl.DateTimeFormat("en", {
    timeZone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  const { year, month, day } = Object.fromEntries(
    format.formatToParts(instant).map(({ type, value }) => [type, value]),
  );
  return `${year}-${month}-${day}`;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Counts from `day` each time, so that the 31st comes back after a short month. */
export function addPeriods(day: string, length: PeriodLength, count: number): string {
  if (length !== "month") return addDays(day, count * { day: 1, week: 7, fortnight: 14 }[length]);
  const start = new Date(day);
  const monthEnd = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + count + 1, 0));
  return addDays(
    monthEnd.toISOString().slice(0, 10),
    Math.min(0, start.getUTCDate() - monthEnd.getUTCDate()),
  );
}

export function periodsFrom(first: string, length: PeriodLength, count: number): Period[] {
  return Array.from({ length: count }, (_, index) => ({
    from: addPeriods(first, length, index),
    to: addDays(addPeriods(first, length, index + 1), -1),
  }));
}

/** From the first day of the first period to the last of the last. There is at least one. */
export function spanOf(periods: readonly Period[]): Period {
  return { from: periods[0]!.from, to: periods.at(-1)!.to };
}

/** What a round's plan says of its days. */
export interface DayChoice {
  startsOn?: string;
  deadline?: string;
  lasts?: PeriodLength;
}

/** With neither a first day nor a deadline, nobody knows at the opening when the chores can begin. */
export function beginsAtDraw({ startsOn, deadline }: DayChoice): boolean {
  return startsOn === undefined && deadline === undefined;
}

/** The days that a round's chores get if it is drawn on `day`. `planned` are those in its terms. */
export function periodsIfDrawnOn(day: string, choice: DayChoice, planned: Period[]): Period[] {
  return beginsAtDraw(choice) ? periodsFrom(day, choice.lasts ?? "week", planned.length) : planned;
}

export function daysIn({ from, to }: Period): number {
  return Math.max(0, (Date.parse(to) - Date.parse(from)) / DAY_MS + 1);
}

/** The period that holds this day; before the first, the first, and after the last, the last. */
export function periodAt(periods: readonly Period[], day: string): number {
  return Math.max(
    0,
    periods.findLastIndex(({ from }) => from <= day),
  );
}
