import type { ReactNode } from "react";
import { counted, listed } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";

export function ShareQuotas({ quotas, members }: { quotas: number[]; members: Terms["members"] }): ReactNode {
  const alike = new Map<string, string[]>();
  for (const [position, { name, share }] of members.entries()) {
    const label = `${counted(quotas[position] ?? 0, "chore")}, for a share of ${share}%`;
    alike.set(label, [...(alike.get(label) ?? []), name]);
  }
  return (
    <div className="flex flex-col gap-3">
      <dl aria-label="Chores for each member" className="flex flex-col gap-2">
        {[...alike].map(([label, names]) => (
          <div key={label} className="bg-sunk rounded-xl px-3 py-2">
            <dt className="hint">{listed(names)}</dt>
            <dd className="font-semibold">{label}</dd>
          </div>
        ))}
      </dl>
      <p>
        These numbers follow people’s shares and are fixed before anyone ranks, so a lie cannot pay. From
        round to round, people take turns at any chores left over. With unequal shares, no limit on anyone’s
        load is promised.
      </p>
    </div>
  );
}
