"use client";

import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import { Field, SelectField } from "@/app/_ui/forms/field";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { counted } from "@/app/_ui/words";
import { beginsAtDraw, PERIOD_LENGTHS, type PeriodLength, spanOf } from "@/lib/common/days";
import type { Plan } from "@/lib/rounds/planning/plan";
import type { FormPreview } from "./form-preview";

interface DatesChoiceProps {
  plan: Plan;
  preview: FormPreview;
  onChange: (changes: Partial<Plan>) => void;
}

export function DatesChoice({ plan, preview: { periods, floats }, onChange }: DatesChoiceProps): ReactNode {
  const lasts = plan.lasts ?? "week";
  return (
    <Disclosure
      summary={
        <>
          Dates{" "}
          <span className="text-muted font-normal">
            ·{" "}
            {floats ? (
              `${counted(periods.length, lasts)} from the draw`
            ) : (
              <LocalDays period={spanOf(periods)} />
            )}
          </span>
          {beginsAtDraw(plan) && !floats && (
            <span className="hint block font-normal">
              Fixed now, because some chores or days away have set dates. That leaves two days to rank.
            </span>
          )}
        </>
      }
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          name="startsOn"
          label="The chores start on"
          hint="Left empty: on the day of the deadline or, if the chores allow, of the draw."
          type="date"
          min="2000-01-01"
          max="2999-12-31"
          defaultValue={plan.startsOn}
          onChange={({ target }) =>
            onChange({ startsOn: (target.validity.valid && target.value) || undefined })
          }
        />
        <SelectField
          name="lasts"
          label={periods.length > 1 ? "Each split lasts" : "They last"}
          value={lasts}
          onChange={(event) => onChange({ lasts: event.target.value as PeriodLength })}
        >
          {PERIOD_LENGTHS.map((length) => (
            <option key={length} value={length}>
              A {length}
            </option>
          ))}
        </SelectField>
      </div>
    </Disclosure>
  );
}
