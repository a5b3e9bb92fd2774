"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

interface LocalTimeProps {
  at: Date | string;
  withTime?: boolean;
  /** Left out, the viewer's own. */
  timeZone?: string;
}

/** An instant in the viewer's locale, which only her browser knows. */
export function LocalTime({ at, withTime = false, timeZone }: LocalTimeProps): ReactNode {
  const date = new Date(at);
  const options: Intl.DateTimeFormatOptions = {
    timeZone,
    dateStyle: "medium",
    timeStyle: withTime ? "short" : undefined,
  };
  const text = useHydrated() ? date.toLocaleString(undefined, options) : date.toISOString().slice(0, 10);
  return <time dateTime={date.toISOString()}>{text}</time>;
}
