import Link from "next/link";
import type { ReactNode } from "react";

const VIEWS = { "Past rounds": "history", "Activity log": "history/activity" } as const;

export function Views({ groupId, current }: { groupId: string; current: keyof typeof VIEWS }): ReactNode {
  return (
    <nav aria-label="History" className="bg-sunk flex gap-1 rounded-2xl p-1 sm:self-start print:hidden">
      {Object.entries(VIEWS).map(([label, path]) => (
        <Link
          key={path}
          href={`/groups/${groupId}/${path}`}
          aria-current={label === current ? "page" : undefined}
          className="text-muted hover:text-ink aria-[current]:bg-card aria-[current]:text-ink grow rounded-xl px-5 py-2.5 text-center font-medium"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
