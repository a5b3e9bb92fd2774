"use client";

import type { ReactNode } from "react";
import type { Period } from "@/lib/rounds/days";
import { useHydrated } from "./use-hydrated";

/** Calendar days in the viewer's locale. They are the group's days, so her time zone does not shift them. */
export function formatDays({ from, to }: Period): string {
  const format = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
  return format.formatRange(new Date(from), new Date(to));
}

export function LocalDays({ period }: { period: Period }): ReactNode {
  const plain = period.from === period.to ? period.from : `${period.from} – ${period.to}`;
  return <time dateTime={period.from}>{useHydrated() ? formatDays(period) : plain}</time>;
}
