import ical, { ICalEventTransparency } from "ical-generator";

const REFRESH_SECONDS = 3_600;

export interface CalendarEvent {
  /** Of our own making, as is `url`: iCalendar escapes neither. */
  uid: string;
  url: string;
  summary: string;
  description: string;
  changedAt: Date;
  /** A moment, a stretch of time, or days as YYYY-MM-DD, of which `before` is the first that is not included. */
  when: Date | { start: Date; end: Date } | { from: string; before: string };
}

/** An iCalendar file (RFC 5545). The same events always give the same text. */
export function writeCalendar(events: CalendarEvent[]): string {
  const calendar = ical({
    name: "Evenhand",
    prodId: { company: "Evenhand", product: "Chores", language: "EN" },
    ttl: REFRESH_SECONDS,
    events: events.map(({ uid, changedAt, when, ...text }) => ({
      ...text,
      id: uid,
      stamp: changedAt,
      lastModified: changedAt,
      // A week of dishes should not show anyone as busy.
      transparency: ICalEventTransparency.TRANSPARENT,
      ...(when instanceof Date
        ? { start: when }
        : "start" in when
          ? when
          : { allDay: true, start: new Date(when.from), end: new Date(when.before) }),
    })),
  });
  // The library leaves the last line unended.
  return `${calendar.toString()}\r\n`;
}
