"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

/** An instant in the viewer's own locale and time zone, which only her browser knows. */
export function LocalTime({ at, withTime = false }: { at: Date | string; withTime?: boolean }): ReactNode {
  const date = new Date(at);
  const options: Intl.DateTimeFormatOptions = {
    dateStyle: "medium",
    timeStyle: withTime ? "short" : undefined,
  };
  const text = useHydrated() ? date.toLocaleString(undefined, options) : date.toISOString().slice(0, 10);
  return <time dateTime={date.toISOString()}>{text}</time>;
}
