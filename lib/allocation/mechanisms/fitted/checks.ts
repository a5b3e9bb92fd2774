import { type Fault, type Published, sizeOf } from "../../faults.ts";
import type { OwnView } from "../mechanism.ts";
import { bundleMeetsBound, outOfBounds } from "../parts/bundle-bound.ts";
import { blockBound } from "../rotating-pick.ts";

/**
 * RotatingPick's bound, which holds in a plain round. Each run settles her ties in its own way, so the bound is
 * on her ranking as she gave it, and not on any one order of its ties.
 */
export function fittedOwnFault(_rule: unknown, { terms, assignments }: Published, view: OwnView): Fault {
  const { member, ranking } = view;
  const size = sizeOf(terms);
  return bundleMeetsBound(blockBound(size), { ...size, ranking }, assignments[member]!)
    ? undefined
    : outOfBounds(terms, member);
}
