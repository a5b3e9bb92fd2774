import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import { guaranteeOf } from "@/lib/allocation/guarantee";
import { bundleSizes } from "@/lib/allocation/rule-counts";
import type { Rule } from "@/lib/allocation/types";
import type { Terms } from "@/lib/audit/terms";
import {
  choresEach,
  declineCaveat,
  FAIR_SHARE_MEANING,
  LIMIT_CONDITION,
  turnRuns,
  worstCase,
} from "./mechanism-words";
import { ShareQuotas } from "./share-quotas";

interface RuleSummaryProps {
  rule: Rule;
  members: Terms["members"];
  choreCount: number;
}

/** How many chores each turn takes and what is guaranteed, for a round of this size. */
export function RuleSummary({ rule, members, choreCount }: RuleSummaryProps): ReactNode {
  if (rule.name === "consecutive-pick" && rule.byMember)
    return <ShareQuotas quotas={rule.quotas} members={members} />;
  const memberCount = members.length;
  const guarantee = guaranteeOf(rule, memberCount, choreCount);
  const sizes = bundleSizes(rule, memberCount, choreCount);
  return (
    <div className="flex flex-col gap-3">
      {rule.name === "consecutive-pick" && (
        <ul aria-label="Chores in each turn" className="flex flex-wrap gap-2">
          {turnRuns(rule.quotas).map(({ turns, quota }) => (
            <li key={turns} className="bg-sunk rounded-xl px-3 py-2">
              <span className="hint block">{turns} turn</span>{" "}
              <span className="font-semibold">{counted(quota, "chore")}</span>
            </li>
          ))}
        </ul>
      )}
      {rule.name === "consecutive-pick" && sizes && sizes.most > sizes.least + 1 && (
        <p>Early turns have more choice, so they take more chores.</p>
      )}
      {rule.name === "random-decline" && <p>{declineCaveat(rule, choreCount)}</p>}
      {sizes && rule.name !== "consecutive-pick" && (
        <p>
          Chores for each person: {choresEach(sizes)}.
          {rule.name === "rotating-pick" &&
            rule.rota &&
            ` The rota runs through ${counted(memberCount, "split")}.`}
        </p>
      )}
      <p>
        <span className="font-medium">{worstCase(guarantee)}</span> {guarantee.fraction && LIMIT_CONDITION}
      </p>
      {guarantee.fraction && <p className="hint">{FAIR_SHARE_MEANING}</p>}
    </div>
  );
}
