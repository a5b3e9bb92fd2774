import { counted, listed, ordinal } from "@/app/_ui/words";
import type { BundleSizes } from "@/lib/allocation/rule";
import type { Terms } from "@/lib/audit/terms";

// How many chores people get, in words.

export interface Count {
  /** "1st–2nd turn", or people's names. */
  who: string;
  chores: string;
}

export interface Counts {
  byTurn?: Count[];
  byMember?: Count[];
  note?: string;
}

export function choresEach(sizes: BundleSizes | null): string {
  if (!sizes) return "Left to chance";
  if (sizes.least === sizes.most) return String(sizes.most);
  return `${sizes.least} ${sizes.most === sizes.least + 1 ? "or" : "to"} ${sizes.most}`;
}

export function sizesNote(sizes: BundleSizes | null): string {
  return `Chores for each person: ${choresEach(sizes)}.`;
}

/** Turns with equal quotas are run together: "1st–2nd" take 7, "3rd" takes 4. */
export function turnRuns(quotas: readonly number[]): Count[] {
  const starts = quotas.flatMap((quota, turn) => (quota === quotas[turn - 1] ? [] : [{ turn, quota }]));
  return starts.map(({ turn, quota }, index) => {
    const last = starts[index + 1]?.turn ?? quotas.length;
    const turns = last === turn + 1 ? ordinal(last) : `${ordinal(turn + 1)}–${ordinal(last)}`;
    return { who: `${turns} turn`, chores: counted(quota, "chore") };
  });
}

/** Members with the same quota and share are put together. */
export function quotasByShare(quotas: readonly number[], members: Terms["members"]): Count[] {
  const alike = new Map<string, string[]>();
  for (const [position, { name, share }] of members.entries()) {
    const chores = `${counted(quotas[position] ?? 0, "chore")}, for a share of ${share}%`;
    alike.set(chores, [...(alike.get(chores) ?? []), name]);
  }
  return [...alike].map(([chores, names]) => ({ who: listed(names), chores }));
}
