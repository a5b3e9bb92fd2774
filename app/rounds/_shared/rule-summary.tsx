import type { ReactNode } from "react";
import type { Count, Counts } from "./count-words";
import { FAIR_SHARE_MEANING, LIMIT_CONDITION } from "./guarantee-words";

export interface RuleSummaryProps extends Counts {
  worstCase: string;
  hasLimit: boolean;
  checks?: string;
}

export function MemberAmounts({ amounts }: { amounts: Count[] }): ReactNode {
  return (
    <dl aria-label="Chores for each member" className="flex flex-wrap gap-2">
      {amounts.map(({ who, chores }) => (
        <div key={who} className="bg-sunk min-w-0 rounded-xl px-3 py-2">
          <dt className="hint">{who}</dt>
          <dd className="font-semibold">{chores}</dd>
        </div>
      ))}
    </dl>
  );
}

/** How many chores people get and what is guaranteed, for one round. */
export function RuleSummary({
  byTurn,
  byMember,
  note,
  worstCase,
  hasLimit,
  checks,
}: RuleSummaryProps): ReactNode {
  return (
    <div className="flex flex-col gap-3">
      {byTurn && (
        <ul aria-label="Chores in each turn" className="flex flex-wrap gap-2">
          {byTurn.map(({ who, chores }) => (
            <li key={who} className="bg-sunk rounded-xl px-3 py-2">
              <span className="hint block">{who}</span> <span className="font-semibold">{chores}</span>
            </li>
          ))}
        </ul>
      )}
      {byMember && <MemberAmounts amounts={byMember} />}
      {note && <p>{note}</p>}
      <p>
        <span className="font-medium">{worstCase}</span> {hasLimit && LIMIT_CONDITION}
      </p>
      {hasLimit && <p className="hint">{FAIR_SHARE_MEANING}</p>}
      {checks && <p className="hint">{checks}</p>}
    </div>
  );
}
