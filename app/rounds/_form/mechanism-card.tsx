import type { ReactNode } from "react";
import {
  canALiePay,
  choresEach,
  MECHANISM_WORDS,
  timesFairShare,
} from "@/app/rounds/_shared/mechanism-words";
import { guaranteeOf } from "@/lib/allocation/guarantee";
import { bundleSizes } from "@/lib/allocation/rule-counts";
import type { Rule } from "@/lib/allocation/types";

interface MechanismCardProps {
  rule: Rule;
  memberCount: number;
  choreCount: number;
  checked: boolean;
  onChoose: () => void;
}

/** Every card answers the same three questions, so that they can be compared down the page. */
export function MechanismCard({
  rule,
  memberCount,
  choreCount,
  checked,
  onChoose,
}: MechanismCardProps): ReactNode {
  const { title, formalName, how } = MECHANISM_WORDS[rule.name];
  const guarantee = guaranteeOf(rule, memberCount, choreCount);
  const answers = {
    "Can a lie pay?": canALiePay(rule, guarantee),
    "Chores each": choresEach(bundleSizes(rule, memberCount, choreCount)),
    "Worst case": guarantee.fraction ? (
      <>
        {timesFairShare(guarantee.fraction)} a fair share{" "}
        <span className="text-muted block font-normal">if fully ranked</span>
      </>
    ) : (
      "No limit"
    ),
  };
  return (
    <label className="choice">
      <input type="radio" name="mechanism" className="mt-0.5" checked={checked} onChange={onChoose} />
      <span className="min-w-0 grow">
        <span className="font-semibold">{title}</span> <span className="hint">{formalName}</span>
        <span className="hint mt-1 block">{how}</span>
        <span className="mt-3 grid gap-x-3 gap-y-1 text-sm sm:grid-cols-3">
          {Object.entries(answers).map(([question, answer]) => (
            <span key={question} className="flex justify-between gap-x-3 sm:flex-col sm:justify-start">
              <span className="text-muted shrink-0">{question}</span>{" "}
              <span className="text-end font-medium sm:text-start">{answer}</span>
            </span>
          ))}
        </span>
      </span>
    </label>
  );
}
