// FittedPick's targets and runs as docs/audit.md words them, on a plain list of arcs with a search for each path.
import { range, sum } from "../oracles.ts";
import { shuffled, words } from "../reference.ts";

/** The flow on the arcs from a tie to a chore is a sharing. A flow stays from `least` to `most`. */
function networkOf({ n, w, k, ties }) {
  const arcsAt = new Map();
  function arc(from, to, most) {
    const made = { from, to, least: 0, most, flow: 0 };
    for (const node of [from, to]) arcsAt.set(node, [...(arcsAt.get(node) ?? []), made]);
    return made;
  }
  const pairs = range(n).map(() => []);
  for (const [chore, length] of w.entries()) arc(`chore ${chore}`, "done", k[chore] * length);
  const totals = range(n).map((member) => arc("done", `member ${member}`, 0));
  const inTies = ties.map((hers, member) =>
    hers.map((tie, place) => {
      const node = `tie ${place} of ${member}`;
      for (const chore of tie) pairs[member][chore] = arc(node, `chore ${chore}`, w[chore]);
      return arc(`member ${member}`, node, Infinity);
    }),
  );

  /** Raises the arc's flow along cycles, as far as the bounds allow. */
  function raise(raised) {
    while (raised.flow < raised.most) {
      const paths = new Map([[raised.to, [[raised, 1]]]]);
      const room = ([{ least, most, flow }, sign]) => (sign > 0 ? most - flow : flow - least);
      for (const [node, path] of paths) {
        if (paths.has(raised.from)) break;
        for (const next of arcsAt.get(node)) {
          const [other, sign] = next.from === node ? [next.to, 1] : [next.from, -1];
          if (next !== raised && !paths.has(other) && room([next, sign]) > 0)
            paths.set(other, [...path, [next, sign]]);
        }
      }
      const cycle = paths.get(raised.from);
      if (!cycle) break;
      const amount = Math.min(...cycle.map(room));
      for (const [step, sign] of cycle) step.flow += sign * amount;
    }
    return raised.flow;
  }

  const hold = (held) => (held.least = held.most = held.flow);

  /** Whether her total could be made this, with nobody else's changed. */
  function give(member, total) {
    totals[member].most = total;
    raise(totals[member]);
    return hold(totals[member]) === total;
  }

  return { pairs, inTies, raise, hold, give };
}

export function referenceTargets(round, order) {
  const { n, m, w, k, shares, isPlain } = round;
  if (isPlain) return range(n).map(() => m / n);
  const { give } = networkOf(round);
  const q = range(n).map(() => 0);
  const claim = (member, other) => BigInt(2 * q[member] + 1) * BigInt(shares[other]);
  for (let left = sum(w.map((length, chore) => length * k[chore])); left > 0; left--) {
    const line = order.toSorted((a, b) => Number(claim(a, b) - claim(b, a)));
    q[line.find((member) => give(member, q[member] + 1))]++;
  }
  return q;
}

/** Each run's sharing, as each member's minutes of each chore. */
export function referenceRuns(round, order, targets, seed) {
  const { n, m, w, days, isPlain } = round;
  const stream = words(seed, "runs");
  return range(n <= 24 ? n * Math.ceil(12 / n) : 12).map((run) => {
    const start = n <= 24 ? run % n : Math.floor((run * n) / 12);
    const turns = range(n).map((turn) => order[(start + turn) % n]);
    const { pairs, inTies, raise, hold, give } = networkOf(round);
    for (const [turn, member] of turns.entries()) {
      give(member, isPlain ? Math.floor(m / n) + Number(turn < m % n) : targets[member]);
    }
    for (const tie of turns.flatMap((member) => inTies[member])) {
      raise(tie);
      hold(tie);
    }
    const list = shuffled(stream, range(m)).sort((a, b) => w[b] - w[a] || (days[a] ?? -1) - (days[b] ?? -1));
    for (const [place, chore] of list.entries()) {
      const able = range(n).flatMap((step) => pairs[turns[(place + step) % n]][chore] ?? []);
      for (const pair of able) if (raise(pair) === w[chore]) hold(pair);
      for (const pair of able) {
        raise(pair);
        hold(pair);
      }
    }
    return pairs.map((hers) => range(m).map((chore) => hers[chore]?.flow ?? 0));
  });
}
