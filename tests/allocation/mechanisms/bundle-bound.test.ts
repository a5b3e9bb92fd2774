import { describe, expect, test } from "vitest";
import { bundleMeetsBound, rotaMeetsBound } from "../../../lib/allocation/mechanisms/parts/bundle-bound.ts";
import { sequenceBound } from "../../../lib/allocation/mechanisms/parts/picking-sequence.ts";
import { blockBound } from "../../../lib/allocation/mechanisms/rotating-pick.ts";
import { roundRobinSequence } from "../../../lib/allocation/mechanisms/round-robin.ts";
import { sesquiSequence } from "../../../lib/allocation/mechanisms/sesqui-round-robin.ts";
import { draw, guaranteeOf, planRule } from "../../../lib/allocation/rule.ts";
import { descendingCosts, drawInputs, forAll, honestRanking, maximinShare, range, sum } from "../oracles.ts";

const SEQUENCES = { "sesqui-round-robin": sesquiSequence, "round-robin": roundRobinSequence };

function meetsBound(mechanism, view, bundle) {
  const sequence = SEQUENCES[mechanism]?.(view);
  return bundleMeetsBound(sequence ? sequenceBound(sequence, view.turn) : blockBound(view), view, bundle);
}

function forEveryMember(plan, check) {
  forAll(drawInputs, (input) => {
    const size = { memberCount: input.rankings.length, choreCount: input.choreCount };
    const drawn = draw(planRule({ ...plan, ...size }), input);
    drawn.order.forEach((member, turn) =>
      check({ ...size, turn, ranking: input.rankings[member] }, member, drawn),
    );
  });
}

describe.each(["rotating-pick", "sesqui-round-robin", "round-robin"])("%s", (mechanism) => {
  test("every bundle that is drawn passes", () => {
    forEveryMember({ mechanism }, (view, member, { bundles }) =>
      expect(meetsBound(mechanism, view, bundles[member])).toBe(true),
    );
  });

  test.each([2, 3, 4])("no bundle that passes breaks the guarantee for %d members", (memberCount) => {
    const choreCount = 7;
    const rule = planRule({ mechanism, memberCount, choreCount });
    const { numerator, denominator } = guaranteeOf(rule, memberCount, choreCount).fraction;
    const bundles = range(2 ** choreCount).map((bits) =>
      range(choreCount).filter((chore) => (bits >> chore) & 1),
    );
    const passes = descendingCosts(choreCount, 3).flatMap((costs) => {
      const limit = numerator * maximinShare(costs, memberCount);
      const view = { memberCount, choreCount, ranking: honestRanking(costs) };
      return bundles
        .filter((bundle) => sum(bundle.map((chore) => costs[chore])) * denominator > limit)
        .flatMap((bundle) =>
          range(memberCount).map((turn) => meetsBound(mechanism, { ...view, turn }, bundle)),
        );
    });
    expect(new Set(passes)).toEqual(new Set([false]));
  });

  test.each([[[0]], [[0, 0]], [[0, 4]], [[0, 1, 2]]])("%j is no bundle of two chores in four", (bundle) => {
    const view = { memberCount: 2, choreCount: 4, turn: 0, ranking: [] };
    expect(meetsBound(mechanism, view, [0, 1])).toBe(true);
    expect(meetsBound(mechanism, view, bundle)).toBe(false);
  });
});

test("every rota that is drawn passes, whole and split by split", () => {
  forEveryMember({ mechanism: "rotating-pick", rota: true }, (view, member, { rota }) => {
    const bundles = rota.map((split) => split[member]);
    expect(rotaMeetsBound(view, bundles)).toBe(true);
    expect(bundles.every((bundle) => meetsBound("rotating-pick", view, bundle))).toBe(true);
  });
});

test.each([
  [
    "her worst chore twice",
    [
      [3, 0],
      [3, 1],
    ],
  ],
  [
    "a split with two tickets of one block",
    [
      [3, 2],
      [1, 0],
    ],
  ],
  [
    "a chore twice in one split",
    [
      [0, 0],
      [0, 0],
    ],
  ],
  ["uneven counts", [[0, 1, 3], [2]]],
  ["a split missing", [[0, 2]]],
])("a rota fails with %s", (_, bundles) => {
  const view = { memberCount: 2, choreCount: 4, turn: 0, ranking: [0, 1, 2, 3] };
  expect(
    rotaMeetsBound(view, [
      [3, 0],
      [2, 1],
    ]),
  ).toBe(true);
  expect(rotaMeetsBound(view, bundles)).toBe(false);
});
