import { bundleMeetsBound, rotaMeetsBound } from "../../allocation/bundle-bound.ts";
import { quotasInTurn } from "../../allocation/consecutive-pick.ts";
import { declinedChores } from "../../allocation/random-decline.ts";
import { preferenceOrder } from "../../allocation/ranking.ts";
import type { Ranking } from "../../allocation/types.ts";
import { type Fault, sameList } from "./checks.ts";
import { bundleDifference, declinedBy } from "./split-faults.ts";
import type { Drawn } from "./structure.ts";
import { choreDifference, memberName } from "./wording.ts";

function ascending(chores: Int32Array): number[] {
  return Array.from(chores.slice().sort());
}

/** All that one member's ranking settles about her chores, without anybody else's. */
export function bundleFault(record: Drawn, member: number, ranking: Ranking): Fault {
  const { terms, order, assignments, rota } = record;
  const { mechanism } = terms;
  const choreCount = terms.chores.length;
  const preference = preferenceOrder(record.seed, member, ranking, choreCount);
  const turn = order.indexOf(member);
  const bundle = assignments[member]!;

  if (mechanism.name === "consecutive-pick") {
    const taken = new Set(order.slice(0, turn).flatMap((earlier) => assignments[earlier]!));
    const favourites = preference
      .filter((chore) => !taken.has(chore))
      .subarray(0, quotasInTurn(mechanism, order)[turn]);
    return bundleDifference(terms, member, bundle, ascending(favourites));
  }
  if (mechanism.name === "random-decline") {
    const declined = declinedChores(preference, mechanism.decline);
    const expected = ascending(declined.filter((chore) => record.trace.deal![chore] === member));
    const pooled = declinedBy(record, member);
    if (sameList(pooled, expected)) return undefined;
    return `The chores that ${memberName(terms, member)} handed back ${choreDifference(terms, pooled, expected)}.`;
  }

  // The draw ran on her ranking with its ties broken, so the bound holds for that stricter order too.
  const view = { memberCount: order.length, choreCount, turn, ranking: Array.from(preference) };
  const isWithinBound = rota
    ? rotaMeetsBound(
        view,
        rota.map((split) => split[member]!),
      )
    : bundleMeetsBound(mechanism.name, view, bundle);
  return isWithinBound
    ? undefined
    : `No draw under these rules could give ${memberName(terms, member)} these chores with this ranking and seed.`;
}
