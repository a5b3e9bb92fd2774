import type { Budget } from "./budget.ts";

/** Two lists of 2^18 sums. */
export const WIDEST_HALVING = 36;

/** An item, or two parts bound for opposite sides. `size` is how much more the near side gets. */
interface Part {
  size: number;
  near?: Part;
  far?: Part;
}

/**
 * Splits items in two as evenly as it can: Karmarkar and Karp's differencing down to `width` parts, then
 * Horowitz and Sahni's meeting in the middle. Best possible for up to `width` items, whatever their sizes.
 */
export function halve(items: number[], width: number, budget: Budget): [number[], number[]] {
  budget.spend(40 * items.length);
  const parts: Part[] = items.map((size) => ({ size })).sort((a, b) => a.size - b.size);
  while (parts.length > width) {
    const near = parts.pop()!;
    const far = parts.pop()!;
    const size = near.size - far.size;
    parts.splice(parts.findLastIndex((part) => part.size <= size) + 1, 0, { size, near, far });
    budget.spend(parts.length);
  }

  const groups = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)] as const;
  const [low, high] = [subsetSums(groups[0], budget), subsetSums(groups[1], budget)];
  const half = Math.floor(parts.reduce((total, { size }) => total + size, 0) / 2);
  let best = { total: -1, masks: [0, 0] };
  for (let up = 0, down = high.sums.length - 1; up < low.sums.length && down >= 0;) {
    const total = low.sums[up]! + high.sums[down]!;
    if (total > half) down--;
    else {
      if (total > best.total) best = { total, masks: [low.masks[up]!, high.masks[down]!] };
      up++;
    }
  }

  const sides: [number[], number[]] = [[], []];
  groups.forEach((group, at) =>
    group.forEach((part, bit) => place(part, sides, (best.masks[at]! >> bit) & 1)),
  );
  return sides;
}

function place({ size, near, far }: Part, sides: number[][], side: number): void {
  if (!near || !far) sides[side]!.push(size);
  else {
    place(near, sides, side);
    place(far, sides, 1 - side);
  }
}

/** The distinct sums in rising order, each with a bit mask of the parts that make it. */
function subsetSums(parts: Part[], budget: Budget): { sums: number[]; masks: number[] } {
  const sums = [0];
  const masks = [0];
  for (const [bit, { size }] of parts.entries()) {
    const count = sums.length;
    budget.spend(10 + 8 * count);
    for (let at = 0; at < count; at++) {
      sums.push(0);
      masks.push(0);
    }
    // Merging from the top overwrites only what has been read.
    for (let plain = count - 1, added = count - 1; added >= 0;) {
      const to = plain + added + 1;
      if (plain >= 0 && sums[plain]! > sums[added]! + size) {
        sums[to] = sums[plain]!;
        masks[to] = masks[plain--]!;
      } else {
        sums[to] = sums[added]! + size;
        masks[to] = masks[added--]! | (1 << bit);
      }
    }
    let kept = 1;
    for (let at = 1; at < sums.length; at++) {
      if (sums[at] === sums[kept - 1]) continue;
      sums[kept] = sums[at]!;
      masks[kept++] = masks[at]!;
    }
    sums.length = masks.length = kept;
  }
  return { sums, masks };
}
