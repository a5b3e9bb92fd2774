"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/app/_ui/checkbox";
import { Disclosure } from "@/app/_ui/disclosure";
import { SelectField } from "@/app/_ui/field";
import type { Plan } from "@/lib/rounds/plan";
import { Picker } from "./picker";

const AUDIENCES = { nobody: "Nobody", auditors: "Named auditors", members: "Everyone in the round" } as const;

interface AuditChoiceProps {
  plan: Plan;
  auditors: { id: string; name: string }[];
  onChange: (changes: Partial<Plan>) => void;
}

export function AuditChoice({ plan, auditors, onChange }: AuditChoiceProps): ReactNode {
  const disclosure = plan.disclosure ?? "nobody";
  const summary = `rankings go to ${AUDIENCES[disclosure].toLowerCase()}${plan.beacon ? ", public randomness" : ""}`;
  return (
    <Disclosure
      summary={
        <>
          Privacy and auditing <span className="text-muted font-normal">· {summary}</span>
        </>
      }
    >
      <SelectField
        name="disclosure"
        label="Who may see the rankings after the draw"
        hint="Whoever sees them can replay the whole draw. Members are told before they rank."
        value={disclosure}
        onChange={(event) =>
          onChange({
            disclosure: event.target.value as keyof typeof AUDIENCES,
            auditorIds: auditors.map(({ id }) => id),
          })
        }
      >
        {Object.entries(AUDIENCES).map(([value, label]) => {
          const unavailable = value === "auditors" && auditors.length === 0;
          return (
            <option key={value} value={value} disabled={unavailable}>
              {label}
              {unavailable && " (first add one under Members)"}
            </option>
          );
        })}
      </SelectField>
      {disclosure === "auditors" && (
        <Picker
          title="Auditors"
          options={auditors}
          chosen={plan.auditorIds ?? []}
          onChange={(auditorIds) => onChange({ auditorIds })}
        />
      )}
      <Checkbox
        checked={plan.beacon ?? false}
        onChange={(event) => onChange({ beacon: event.target.checked })}
      >
        Use public randomness
        <span className="hint block">
          Then not even whoever runs this server can steer the luck. It needs a deadline and a server that can
          reach the internet, and the round cannot close early.
        </span>
      </Checkbox>
    </Disclosure>
  );
}
