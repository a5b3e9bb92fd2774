"use client";

import type { ReactNode } from "react";
import { MECHANISM_WORDS } from "@/app/rounds/_shared/mechanism-words";
import { RuleSummary } from "@/app/rounds/_shared/rule-summary";
import { MECHANISM_NAMES, planRule } from "@/lib/allocation/rule";
import { LIMITS } from "@/lib/limits";
import type { Plan } from "@/lib/rounds/plan";

interface MechanismChoiceProps {
  plan: Plan;
  onChange: (changes: Partial<Plan>) => void;
}

export function MechanismChoice({ plan, onChange }: MechanismChoiceProps): ReactNode {
  const size = { memberCount: plan.memberIds.length, choreCount: plan.choreIds.length };
  const drawable =
    size.memberCount > 0 &&
    size.memberCount <= LIMITS.membersPerRound &&
    size.choreCount > 0 &&
    size.choreCount <= LIMITS.choresPerRound;
  return (
    <section className="stack">
      <fieldset className="grid gap-3 sm:grid-cols-2">
        <legend className="mb-3">
          <h2>How to split them</h2>
        </legend>
        {MECHANISM_NAMES.map((name) => (
          <label key={name} className="choice">
            <input
              type="radio"
              name="mechanism"
              className="mt-0.5"
              checked={plan.mechanism === name}
              onChange={() => onChange({ mechanism: name })}
            />
            <span>
              <span className="font-semibold">{MECHANISM_WORDS[name].title}</span>{" "}
              <span className="hint">{MECHANISM_WORDS[name].formalName}</span>
              <span className="hint mt-1 block">{MECHANISM_WORDS[name].how}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {drawable && (
        <div className="card stack" aria-live="polite">
          <RuleSummary rule={planRule({ ...plan, ...size })} {...size} />
          {plan.mechanism === "consecutive-pick" && (
            <label className="flex items-start gap-3">
              <input
                type="checkbox"
                className="mt-0.5"
                checked={plan.quotas === "even"}
                onChange={(event) => onChange({ quotas: event.target.checked ? "even" : "fairest" })}
              />
              Give every turn the same number of chores, even if that is harder on the last turn
            </label>
          )}
        </div>
      )}
    </section>
  );
}
