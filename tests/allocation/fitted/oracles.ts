// Rounds for FittedPick, and brute force on them. Nothing here imports the engine.
import { compositions, product, range, seedFrom, sum } from "../oracles.ts";
import { below, words } from "../reference.ts";

/** Raises every seeded count of rounds by this factor, for a longer search than the suite has time for. */
const SWEEP = Number(process.env.EVENHAND_TEST_SWEEP ?? 1);

export interface Shape {
  members: [least: number, most: number];
  chores: [least: number, most: number];
  /** A chore's minutes are one of these. */
  minutes: number[];
  isPlain?: boolean;
}

/** A round in which minutes, shares, restrictions, several people and days each turn up about half the time. */
function roundFrom(label, shape: Shape) {
  const stream = words(seedFrom(label), "test");
  const upTo = (least, most) => least + below(stream, most - least + 1);
  const oneOf = (items) => items[below(stream, items.length)];
  const [n, m] = [upTo(...shape.members), upTo(...shape.chores)];
  const [isTimed, hasShares, isRestricted, isShared] = range(4).map(() => !shape.isPlain && upTo(0, 2) > 0);
  const [alike, hasDays] = [oneOf(shape.minutes), upTo(0, 1) > 0];
  const chores = range(m).map(() => {
    const some = range(n).filter(() => upTo(0, 2) > 0);
    const able = isRestricted && some.length > 0 && upTo(0, 1) > 0 ? some : range(n);
    return {
      minutes: isTimed ? oneOf(shape.minutes) : alike,
      people: isShared && upTo(0, 2) === 0 ? upTo(1, Math.min(able.length, 4)) : 1,
      only: able.length < n ? able : undefined,
      day: hasDays && upTo(0, 3) > 0 ? upTo(0, 3) : undefined,
    };
  });
  const rankings = range(n).map(() => {
    const most = oneOf([0, 1, 2, 2, 2 * m]);
    const tierOf = range(m).map(() => upTo(0, most));
    return range(most + 1)
      .map((tier) => range(m).filter((chore) => tierOf[chore] === tier))
      .filter((tier) => tier.length > 0);
  });
  const shares = range(n).map(() => (hasShares ? oneOf([1, 1, 2, 3]) : 1));
  return { chores, shares, rankings, seed: seedFrom(`seed of ${label}`) };
}

export const roundsOf = (name, count, shape: Shape) =>
  range(count * SWEEP).map((index) => roundFrom(`${name} ${index}`, shape));

export const can = ({ only }, member) => only?.includes(member) ?? true;

export const isPlain = ({ chores, shares }) =>
  shares.length <= 24 &&
  shares.every((share) => share === shares[0]) &&
  chores.every(({ minutes, people, only }) => minutes === chores[0].minutes && people === 1 && !only);

/** Every sharing, as each chore's list of each member's minutes. */
export const allSharings = (chores, memberCount) =>
  product(
    chores.map((chore) =>
      compositions(chore.people * chore.minutes, memberCount).filter((parts) =>
        parts.every((part, member) => part <= (can(chore, member) ? chore.minutes : 0)),
      ),
    ),
  );

export const minutesIn = (sharing, member, chores = range(sharing.length)) =>
  sum(chores.map((chore) => sharing[chore][member]));

/** Minute by minute, as the definition goes. */
export function targetsByHand(sharings, shares, order) {
  const totals = sharings.map((sharing) => shares.map((_, member) => minutesIn(sharing, member)));
  const targets = shares.map(() => 0);
  for (let left = sum(totals[0]); left > 0; left--) {
    const open = order.filter((member) =>
      totals.some((total) => total.every((has, other) => has >= targets[other] + Number(other === member))),
    );
    const isAhead = (a, b) => (2 * targets[a] + 1) * shares[b] < (2 * targets[b] + 1) * shares[a];
    targets[open.reduce((best, member) => (isAhead(member, best) ? member : best))]++;
  }
  return targets;
}

/** The sharings that give the member the most minutes in these chores. */
export function keepMost(sharings, member, chores) {
  const most = Math.max(...sharings.map((sharing) => minutesIn(sharing, member, chores)));
  return sharings.filter((sharing) => minutesIn(sharing, member, chores) === most);
}
