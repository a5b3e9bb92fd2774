"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/app/_ui/use-hydrated";

const PARTS = {
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "numeric",
  minute: "2-digit",
} as const;

/** An instant on the group's wall clock, in the viewer's locale. */
export function GroupTime({ at, timeZone }: { at: Date; timeZone: string }): ReactNode {
  const hydrated = useHydrated();
  return (
    <time dateTime={at.toISOString()} className="whitespace-nowrap">
      {hydrated ? at.toLocaleString(undefined, { ...PARTS, timeZone }) : "…"}
    </time>
  );
}
