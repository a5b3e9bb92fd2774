"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/app/_ui/checkbox";
import { Disclosure } from "@/app/_ui/disclosure";
import { Notice } from "@/app/_ui/notice";
import { counted } from "@/app/_ui/words";
import { isLopsided, MECHANISM_WORDS } from "@/app/rounds/_shared/mechanism-words";
import { RuleSummary } from "@/app/rounds/_shared/rule-summary";
import { planRule, type RulePlan } from "@/lib/allocation/rule";
import { bundleSizes } from "@/lib/allocation/rule-counts";
import type { MechanismName } from "@/lib/allocation/types";
import type { Terms } from "@/lib/audit/terms";
import { LIMITS } from "@/lib/limits";
import type { Plan } from "@/lib/rounds/plan";
import { MechanismCard } from "./mechanism-card";
import { SharesChoice } from "./shares-choice";

const TRUTHFUL: MechanismName[] = ["consecutive-pick", "rotating-pick", "random-decline"];
const GAMEABLE: MechanismName[] = ["sesqui-round-robin", "round-robin"];

export interface MechanismChoiceProps {
  rulePlan: RulePlan;
  members: Terms["members"];
  onChange: (changes: Partial<Plan>) => void;
}

export function MechanismChoice({ rulePlan: plan, members, onChange }: MechanismChoiceProps): ReactNode {
  const { memberCount, choreCount } = plan;
  if (plan.shares) return <SharesChoice rulePlan={plan} members={members} onChange={onChange} />;
  const size = { memberCount, choreCount };
  const rule = planRule(plan);
  const sizes = bundleSizes(rule, memberCount, choreCount);

  function card(mechanism: MechanismName): ReactNode {
    return (
      <MechanismCard
        key={mechanism}
        rule={planRule({ ...plan, mechanism })}
        {...size}
        checked={plan.mechanism === mechanism}
        onChoose={() => onChange({ mechanism })}
      />
    );
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-3">
        <h2>How to split them</h2>
      </legend>
      {rule.name === "consecutive-pick" && sizes && isLopsided(sizes) && (
        <Notice tone="warning">
          With one turn each, this round would be lopsided: the first to pick takes{" "}
          {counted(sizes.most, "chore")} and the last {sizes.least}. We recommend “
          {MECHANISM_WORDS["rotating-pick"].title}” (RotatingPick).{" "}
          <button
            type="button"
            className="font-semibold underline"
            onClick={() => onChange({ mechanism: "rotating-pick" })}
          >
            Use it
          </button>
        </Notice>
      )}
      <p className="hint">
        The promises below are for people who rank fully: in their true order, tying only chores that they
        mind equally.
      </p>
      {TRUTHFUL.map(card)}
      <Disclosure
        summary="Two methods that can be gamed"
        open={GAMEABLE.includes(plan.mechanism) || undefined}
      >
        <Notice tone="warning">
          With these a lie can pay: someone who knows the others’ tastes may get lighter chores by ranking
          falsely. Choose one only if you trust everybody to be honest.
        </Notice>
        {GAMEABLE.map(card)}
      </Disclosure>
      <div className="card stack">
        <h3>With “{MECHANISM_WORDS[rule.name].title}”</h3>
        <RuleSummary rule={rule} members={members} choreCount={choreCount} />
        {rule.name === "consecutive-pick" && (
          <Checkbox
            checked={plan.quotas === "even"}
            onChange={(event) => onChange({ quotas: event.target.checked ? "even" : "fairest" })}
          >
            Give every turn the same number of chores, within one, even if that is harder on the last turn
          </Checkbox>
        )}
        {rule.name === "rotating-pick" && (rule.rota || memberCount <= LIMITS.membersPerRota) && (
          <Checkbox checked={rule.rota} onChange={(event) => onChange({ rota: event.target.checked })}>
            Make it a rota: rank once, and work through {counted(memberCount, "split")} in turn
          </Checkbox>
        )}
      </div>
    </fieldset>
  );
}
