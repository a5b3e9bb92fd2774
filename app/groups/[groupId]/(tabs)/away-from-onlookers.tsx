"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";

/** Hides a secret on the Members tab, whose QR codes are held up for other people to scan. */
export function AwayFromOnlookers({ children }: { children: ReactNode }): ReactNode {
  return useSelectedLayoutSegment() === "members" ? null : children;
}
