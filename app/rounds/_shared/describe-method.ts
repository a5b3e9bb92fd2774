import "server-only";
import type { MechanismName, Rule } from "@/lib/allocation/mechanisms/list.ts";
import { bundleSizes, guaranteeOf, isRota } from "@/lib/allocation/rule.ts";
import type { Guarantee } from "@/lib/allocation/types.ts";
import { hasShares, type Terms } from "@/lib/audit/terms.ts";
import { choresEach, sizesNote } from "./count-words.ts";
import { timesFairShare, worstCase } from "./guarantee-words.ts";
import { type MethodOption, wordsFor } from "./mechanism-words.ts";
import type { RuleSummaryProps } from "./rule-summary.tsx";

/** A mechanism as it would serve one round, in words. */
export interface Method {
  name: MechanismName;
  title: string;
  formalName: string;
  how: string;
  gameable: boolean;
  answers: { question: string; answer: string; condition?: string }[];
  summary: RuleSummaryProps;
  option: MethodOption | null;
  advice: { text: string; instead: MechanismName } | null;
}

function canALiePay(rule: Rule, { strategyproof }: Guarantee): string {
  if (strategyproof === "no") return "Yes";
  if (strategyproof === "always") return "Never";
  return isRota(rule) ? "Not over the whole rota" : "Not on average";
}

export function describeMethod(rule: Rule, members: Terms["members"], choreCount: number): Method {
  const { title, formalName, how, ...words } = wordsFor(rule.name);
  const guarantee = guaranteeOf(rule, members.length, choreCount);
  const { fraction } = guarantee;
  const sizes = bundleSizes(rule, members.length, choreCount);
  const planned = { rule, members, choreCount, sizes };

  return {
    name: rule.name,
    title,
    formalName,
    how,
    gameable: guarantee.strategyproof === "no",
    answers: [
      { question: "Can a lie pay?", answer: canALiePay(rule, guarantee) },
      { question: "Chores each", answer: choresEach(sizes) },
      fraction
        ? {
            question: "Worst case",
            answer: `${timesFairShare(fraction)} a fair share`,
            condition: "if fully ranked",
          }
        : { question: "Worst case", answer: "No limit" },
    ],
    summary: {
      ...(words.counts?.(planned) ?? { note: sizesNote(sizes) }),
      worstCase: hasShares({ members })
        ? "With unequal shares, no limit on anyone’s load is promised."
        : worstCase(guarantee),
      hasLimit: fraction !== null,
    },
    option: words.option?.(planned) ?? null,
    advice: words.advice?.(planned) ?? null,
  };
}
