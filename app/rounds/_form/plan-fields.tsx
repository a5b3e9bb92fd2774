"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/app/_ui/checkbox";
import { Notice } from "@/app/_ui/notice";
import { listed } from "@/app/_ui/words";
import { PinnedList } from "@/app/rounds/_shared/pinned-list";
import { type LineUp, type Roster, rulePlanOf } from "@/lib/rounds/line-up";
import { lineUpProblem } from "@/lib/rounds/line-up-problem";
import type { Plan } from "@/lib/rounds/plan";
import { AuditChoice } from "./audit-choice";
import { MechanismChoice } from "./mechanism-choice";
import { Picker } from "./picker";

interface PlanFieldsProps {
  plan: Plan;
  roster: Roster;
  lined: LineUp;
  /** The plan is a schedule's. */
  repeats?: boolean;
  onChange: (changes: Partial<Plan>) => void;
}

/** What to split, among whom and how: the part of a plan that has nothing to do with dates. */
export function PlanFields({ plan, roster, lined, repeats, onChange }: PlanFieldsProps): ReactNode {
  const { members, pinned, awayIfLonger } = lined;
  const away = lined.away.filter((member) => !awayIfLonger.includes(member));
  // A rota that is too long can be unticked only while the mechanisms show.
  const unsplittable = lineUpProblem({ ...lined, periods: [] });
  const problem = lineUpProblem(lined);
  const drawn = new Set(members.map(({ id }) => id));
  const sharesDiffer = plan.equalShares || members.some(({ share }) => share !== undefined);
  return (
    <>
      <div className="stack">
        <Picker
          title="Chores"
          options={roster.chores.map(({ id, name, count }) => ({
            id,
            name: count > 1 ? `${name} × ${count}` : name,
          }))}
          chosen={plan.choreIds}
          onChange={(choreIds) => onChange({ choreIds })}
        />
        <Picker
          title="Members"
          options={roster.members}
          chosen={plan.memberIds}
          onChange={(memberIds) => onChange({ memberIds })}
        />
        {away.length > 0 && (
          <Notice>Away on these dates, and so left out: {listed(away.map(({ name }) => name))}.</Notice>
        )}
        {awayIfLonger.length > 0 && (
          <Notice>
            Left out: {listed(awayIfLonger.map(({ name }) => name))}. Each member makes the rota longer, and
            they would be away for at least half of the longer one.
          </Notice>
        )}
        {pinned.length > 0 && (
          <Notice>
            <PinnedList pinned={pinned} />
          </Notice>
        )}
        {problem && <Notice tone="warning">{problem}</Notice>}
      </div>
      {sharesDiffer && (
        <Checkbox
          checked={plan.equalShares ?? false}
          onChange={(event) => onChange({ equalShares: event.target.checked })}
        >
          Some members have a smaller or larger share. Treat everyone alike{repeats ? "" : " this time"}.
        </Checkbox>
      )}
      {!unsplittable && (
        <MechanismChoice rulePlan={rulePlanOf(plan, lined, roster)} members={members} onChange={onChange} />
      )}
      <AuditChoice
        plan={plan}
        members={roster.members.filter(({ id }) => drawn.has(id))}
        auditors={roster.members.filter(({ role }) => role === "auditor")}
        onChange={onChange}
      />
    </>
  );
}
