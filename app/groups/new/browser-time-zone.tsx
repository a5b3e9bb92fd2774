"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/app/_ui/use-hydrated";

export function BrowserTimeZone(): ReactNode {
  const zone = useHydrated() ? Intl.DateTimeFormat().resolvedOptions().timeZone : "";
  return <input type="hidden" name="timeZone" value={zone} />;
}
