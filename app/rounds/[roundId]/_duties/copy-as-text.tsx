"use client";

import type { ReactNode } from "react";
import { CopyButton } from "@/app/_ui/copy-button";
import { formatDays } from "@/app/_ui/local-days";
import type { Period } from "@/lib/rounds/days";
import type { Holder } from "@/lib/rounds/duties/holders";

function line({ name, hasLeft, chores }: Holder): string {
  const names = chores.map((chore) => (chore.done ? `${chore.name} ✓` : chore.name));
  return `${name}${hasLeft ? " (has left)" : ""}: ${names.join(", ") || "nothing"}`;
}

export function CopyAsText({
  title,
  days,
  holders,
}: {
  title: string;
  days: Period;
  holders: Holder[];
}): ReactNode {
  const lines = holders.filter(({ hasLeft, chores }) => !hasLeft || chores.length > 0).map(line);
  return <CopyButton label="Copy as text" text={[title, formatDays(days), "", ...lines].join("\n")} />;
}
