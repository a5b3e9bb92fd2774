import { counted, ordinal } from "@/app/_ui/words";
import type { Guarantee, MechanismName, Rule } from "@/lib/allocation/types";

interface MechanismWords {
  title: string;
  /** The name in the docs and in the literature. */
  formalName: string;
  how: string;
  honesty: string;
}

const GAMEABLE =
  "Under this round’s method a lie can pay, for someone who knows the others’ tastes. Its guarantee protects you only if you give your true order.";

export const MECHANISM_WORDS: Record<MechanismName, MechanismWords> = {
  "consecutive-pick": {
    title: "One turn each",
    formalName: "ConsecutivePick",
    how: "In a random order, each person takes their favourites from what is left.",
    honesty:
      "You get your favourites of whatever is left at your turn, so no ranking can serve you better than your true order.",
  },
  "random-decline": {
    title: "Deal and hand back",
    formalName: "RandomDecline",
    how: "Chores are dealt at random. If you are dealt one of your least wanted, it goes back in a pool that is dealt out again to everyone.",
    honesty:
      "Only the chores at the bottom of your ranking are handed back, so on average no ranking serves you better than your true order.",
  },
  "rotating-pick": {
    title: "Balanced mix",
    formalName: "RotatingPick",
    how: "Works out what you would take from every place in the queue, then gives you a balanced mix of those chores.",
    honesty:
      "You get a mix of your favourites from every place in the queue, so on average no ranking serves you better than your true order.",
  },
  "sesqui-round-robin": {
    title: "Weighted turns",
    formalName: "SesquiRR",
    how: "People take one chore at a time. Those who escape the last, least wanted chores take extra turns.",
    honesty: GAMEABLE,
  },
  "round-robin": {
    title: "Round and round",
    formalName: "RoundRobin",
    how: "In a random order, people take one chore at a time until none is left.",
    honesty: GAMEABLE,
  },
};

export function canALiePay(rule: Rule, { strategyproof }: Guarantee): string {
  if (strategyproof === "no") return "Yes";
  if (strategyproof === "always") return "Never";
  return rule.name === "rotating-pick" && rule.rota ? "Not over the whole rota" : "Not on average";
}

export function choresEach(sizes: { least: number; most: number } | null): string {
  if (!sizes) return "Left to chance";
  if (sizes.least === sizes.most) return String(sizes.most);
  return `${sizes.least} ${sizes.most === sizes.least + 1 ? "or" : "to"} ${sizes.most}`;
}

/** Far enough apart that people will notice, and mind. */
export function isLopsided({ least, most }: { least: number; most: number }): boolean {
  return most - least >= 3 && most >= 1.5 * least;
}

export const FAIR_SHARE_MEANING =
  "Your fair share is the heaviest pile you would end up with if you split all the chores yourself, as evenly as you could by your own feelings. It is also called the maximin share.";

/** Rounded up, so that the promise on screen is never stronger than the proved one. */
export function timesFairShare({ numerator, denominator }: NonNullable<Guarantee["fraction"]>): string {
  return `${Math.ceil((100 * numerator) / denominator) / 100} times`;
}

/** Goes with every ratio on screen. */
export const LIMIT_CONDITION =
  "That holds for those who rank honestly and tie only chores that they mind equally. Someone who ties a light chore with a heavy one, or does not rank, can get more.";

export function worstCase({ fraction }: Guarantee): string {
  if (!fraction) return "No limit is promised for a single draw: someone can be unlucky.";
  if (fraction.numerator <= fraction.denominator) return "Nobody gets more than their fair share.";
  return `At worst, someone gets ${timesFairShare(fraction)} their fair share.`;
}

export interface TurnRun {
  turns: string;
  quota: number;
}

/** Turns with equal quotas are run together: "1st–2nd" take 7, "3rd" takes 4. */
export function turnRuns(quotas: readonly number[]): TurnRun[] {
  const starts = quotas.flatMap((quota, turn) => (quota === quotas[turn - 1] ? [] : [{ turn, quota }]));
  return starts.map(({ turn, quota }, index) => {
    const last = starts[index + 1]?.turn ?? quotas.length;
    return { turns: last === turn + 1 ? ordinal(last) : `${ordinal(turn + 1)}–${ordinal(last)}`, quota };
  });
}

export function declineCaveat(rule: Extract<Rule, { name: "random-decline" }>, choreCount: number): string {
  if (rule.decline === 0 || rule.decline === choreCount) {
    return `With this many people and chores, ${rule.decline === 0 ? "no" : "every"} chore is handed back, so rankings have no effect at all.`;
  }
  return `Each person’s ${counted(rule.decline, "least wanted chore")} would be handed back, but can return from the pool. Counts vary: one person often gets twice as many chores as another. The result shows who handed back what.`;
}
