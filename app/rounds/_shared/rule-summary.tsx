import type { ReactNode } from "react";
import type { Counts } from "./count-words";
import { FAIR_SHARE_MEANING, LIMIT_CONDITION } from "./guarantee-words";

export interface RuleSummaryProps extends Counts {
  worstCase: string;
  hasLimit: boolean;
}

/** How many chores people get and what is guaranteed, for one round. */
export function RuleSummary({ byTurn, byMember, note, worstCase, hasLimit }: RuleSummaryProps): ReactNode {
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
      {byMember && (
        <dl aria-label="Chores for each member" className="flex flex-col gap-2">
          {byMember.map(({ who, chores }) => (
            <div key={chores} className="bg-sunk rounded-xl px-3 py-2">
              <dt className="hint">{who}</dt>
              <dd className="font-semibold">{chores}</dd>
            </div>
          ))}
        </dl>
      )}
      {note && <p>{note}</p>}
      <p>
        <span className="font-medium">{worstCase}</span> {hasLimit && LIMIT_CONDITION}
      </p>
      {hasLimit && <p className="hint">{FAIR_SHARE_MEANING}</p>}
    </div>
  );
}
