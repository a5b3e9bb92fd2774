"use client";

import type { ReactNode } from "react";
import { formatDays } from "@/app/_ui/dates";
import { CopyButton } from "@/app/_ui/sharing/copy-button";
import type { Period } from "@/lib/common/days";
import type { Holder } from "@/lib/rounds/results/holders";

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
