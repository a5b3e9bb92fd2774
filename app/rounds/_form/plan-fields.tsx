"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/app/_ui/forms/field";
import type { Previewed } from "@/app/_ui/forms/use-preview";
import { Notice } from "@/app/_ui/layout/notice";
import { listed } from "@/app/_ui/words";
import type { Roster } from "@/lib/rounds/planning/line-up";
import type { Plan } from "@/lib/rounds/planning/plan";
import { PinnedList } from "../_shared/pinned-list";
import { AuditChoice } from "./audit-choice";
import type { FormPreview } from "./form-preview";
import { MechanismChoice } from "./mechanism-choice";
import { Picker } from "./picker";

interface PlanFieldsProps {
  plan: Plan;
  roster: Roster;
  preview: Previewed<FormPreview>;
  /** The plan is a schedule's. */
  repeats?: boolean;
  onChange: (changes: Partial<Plan>) => void;
}

/** What to split, among whom and how: the part of a plan that has nothing to do with dates. */
export function PlanFields({ plan, roster, preview, repeats, onChange }: PlanFieldsProps): ReactNode {
  const { pinned, away, awayIfLonger, sharesDiffer, methods } = preview.data;
  const drawn = new Set(preview.data.memberIds);
  const problem = preview.failure?.error ?? preview.data.problem;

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
        {away.length > 0 && <Notice>Away on these dates, and so left out: {listed(away)}.</Notice>}
        {awayIfLonger.length > 0 && (
          <Notice>
            Left out: {listed(awayIfLonger)}. Each member makes the rota longer, and they would be away for at
            least half of the longer one.
          </Notice>
        )}
        {pinned.length > 0 && (
          <Notice>
            <PinnedList pinned={pinned} />
          </Notice>
        )}
        {problem && <Notice tone="warning">{problem}</Notice>}
      </div>
      {(sharesDiffer || plan.equalShares) && (
        <Checkbox
          checked={plan.equalShares ?? false}
          onChange={(event) => onChange({ equalShares: event.target.checked })}
        >
          Some members have a smaller or larger share. Treat everyone alike{repeats ? "" : " this time"}.
        </Checkbox>
      )}
      {methods.length > 0 && (
        <div aria-busy={preview.stale}>
          <MechanismChoice plan={plan} preview={preview.data} onChange={onChange} />
        </div>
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
