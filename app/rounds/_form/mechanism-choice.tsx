"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/app/_ui/forms/field";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { Notice } from "@/app/_ui/layout/notice";
import type { Plan } from "@/lib/rounds/planning/plan";
import type { Method } from "../_shared/describe-method";
import { RuleSummary } from "../_shared/rule-summary";
import type { FormPreview } from "./form-preview";

interface MechanismChoiceProps {
  plan: Plan;
  preview: FormPreview;
  onChange: (changes: Partial<Plan>) => void;
}

/** Every card answers the same three questions, so that they can be compared down the page. */
function MethodCard({
  method,
  checked,
  onChoose,
}: {
  method: Method;
  checked: boolean;
  onChoose: () => void;
}): ReactNode {
  return (
    <label className="choice">
      <input type="radio" name="mechanism" className="mt-0.5" checked={checked} onChange={onChoose} />
      <span className="min-w-0 grow">
        <span className="font-semibold">{method.title}</span>{" "}
        <span className="hint">{method.formalName}</span>
        <span className="hint mt-1 block">{method.how}</span>
        <span className="mt-3 grid gap-x-3 gap-y-1 text-sm sm:grid-cols-3">
          {method.answers.map(({ question, answer, condition }) => (
            <span key={question} className="flex justify-between gap-x-3 sm:flex-col sm:justify-start">
              <span className="text-muted shrink-0">{question}</span>{" "}
              <span className="text-end font-medium sm:text-start">
                {answer} {condition && <span className="text-muted block font-normal">{condition}</span>}
              </span>
            </span>
          ))}
        </span>
      </span>
    </label>
  );
}

function SwitchButton({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <button type="button" className="font-semibold underline" onClick={onClick}>
      {children}
    </button>
  );
}

/** Stands in for the choice while shares are unequal, since only one mechanism can follow them. */
function SharesChoice({ plan, preview: { methods, known }, onChange }: MechanismChoiceProps): ReactNode {
  const { name, title, formalName, how, summary } = methods[0]!;
  return (
    <section className="stack">
      <h2>How to split them</h2>
      {plan.mechanism === name ? (
        <div className="card stack">
          <div>
            <h3>
              {title} <span className="hint font-normal">{formalName}</span>
            </h3>
            <p className="hint">{how} It is the only method that can follow unequal shares.</p>
          </div>
          <RuleSummary {...summary} />
        </div>
      ) : (
        <Notice tone="warning">
          “{known.find((other) => other.name === plan.mechanism)?.title}” cannot follow unequal shares. Treat
          everyone alike, or{" "}
          <SwitchButton onClick={() => onChange({ mechanism: name })}>use “{title}”</SwitchButton>.
        </Notice>
      )}
    </section>
  );
}

export function MechanismChoice(props: MechanismChoiceProps): ReactNode {
  const {
    plan,
    preview: { methods, byShares },
    onChange,
  } = props;
  if (byShares) return <SharesChoice {...props} />;
  const { title, summary, option, advice, gameable } = methods.find(({ name }) => name === plan.mechanism)!;

  function cards(wanted: (method: Method) => boolean): ReactNode {
    return methods
      .filter(wanted)
      .map((method) => (
        <MethodCard
          key={method.name}
          method={method}
          checked={method.name === plan.mechanism}
          onChoose={() => onChange({ mechanism: method.name })}
        />
      ));
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-3">
        <h2>How to split them</h2>
      </legend>
      {advice && (
        <Notice tone="warning">
          {advice.text}{" "}
          <SwitchButton onClick={() => onChange({ mechanism: advice.instead })}>Use it</SwitchButton>
        </Notice>
      )}
      <p className="hint">
        The promises below are for people who rank in full: in their true order, with ties only between chores
        that they mind equally.
      </p>
      {cards((method) => !method.gameable)}
      <Disclosure summary="Two more, in which lying can help" open={gameable || undefined}>
        <Notice tone="warning">
          With these a lie can pay: someone who knows the others’ tastes may get lighter chores by ranking
          falsely. Choose one only if you trust everybody to be honest.
        </Notice>
        {cards((method) => method.gameable)}
      </Disclosure>
      <div className="card stack">
        <h3>With “{title}”</h3>
        <RuleSummary {...summary} />
        {option && (
          <Checkbox
            checked={plan[option.field] === option.on}
            onChange={({ target }) => onChange({ [option.field]: target.checked ? option.on : option.off })}
          >
            {option.label}
          </Checkbox>
        )}
      </div>
    </fieldset>
  );
}
