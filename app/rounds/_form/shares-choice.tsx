import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/notice";
import { MECHANISM_WORDS } from "@/app/rounds/_shared/mechanism-words";
import { RuleSummary } from "@/app/rounds/_shared/rule-summary";
import { planRule } from "@/lib/allocation/rule";
import type { MechanismChoiceProps } from "./mechanism-choice";

/** Stands in for the choice of a mechanism while shares are unequal, since only one can follow them. */
export function SharesChoice({ rulePlan, members, onChange }: MechanismChoiceProps): ReactNode {
  const { title, formalName, how } = MECHANISM_WORDS["consecutive-pick"];
  return (
    <section className="stack">
      <h2>How to split them</h2>
      {rulePlan.mechanism === "consecutive-pick" ? (
        <div className="card stack">
          <div>
            <h3>
              {title} <span className="hint font-normal">{formalName}</span>
            </h3>
            <p className="hint">{how} It is the only method that can follow unequal shares.</p>
          </div>
          <RuleSummary rule={planRule(rulePlan)} members={members} choreCount={rulePlan.choreCount} />
        </div>
      ) : (
        <Notice tone="warning">
          “{MECHANISM_WORDS[rulePlan.mechanism].title}” cannot follow unequal shares. Treat everyone alike, or{" "}
          <button
            type="button"
            className="font-semibold underline"
            onClick={() => onChange({ mechanism: "consecutive-pick" })}
          >
            use “{title}”
          </button>
          .
        </Notice>
      )}
    </section>
  );
}
