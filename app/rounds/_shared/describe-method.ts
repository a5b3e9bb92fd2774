import "server-only";
import type { MechanismName, Rule } from "@/lib/allocation/mechanisms/list";
import { bundleSizes, guaranteeOf, isRota } from "@/lib/allocation/rule";
import type { Guarantee } from "@/lib/allocation/types";
import { hasShares, type Terms } from "@/lib/audit/terms";
import { choresEach, sizesNote } from "./count-words";
import { timesFairShare, worstCase } from "./guarantee-words";
import { type MethodOption, wordsFor } from "./mechanism-words";
import type { RuleSummaryProps } from "./rule-summary";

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

function canALiePay(rule: Rule, { strategyproof }: Guarantee): { answer: string; condition?: string } {
  if (strategyproof === "no") return { answer: "Yes" };
  if (isRota(rule)) return { answer: "Never", condition: "if you do the whole rota" };
  if (strategyproof === "always") return { answer: "Never" };
  return { answer: "Only by luck", condition: "the truth is your best bet" };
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
      { question: "Can a lie pay?", ...canALiePay(rule, guarantee) },
      { question: "Chores each", answer: choresEach(sizes) },
      fraction
        ? {
            question: "Worst case",
            answer: `${timesFairShare(fraction)} a fair share`,
            condition: "if you rank in full",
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
