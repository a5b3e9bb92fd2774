// FittedPick as docs/audit.md words it, written from that text alone. It shares no code with the engine.
import { range, sum } from "../oracles.ts";
import { coloured } from "../reference-rota.ts";
import { below, shuffled, words } from "../reference.ts";
import { referenceRuns, referenceTargets } from "./reference-runs.ts";

function roundOf(rule, rankings) {
  const [n, m] = [rankings.length, rule.minutes.length];
  const isAlike = rule.minutes.every((minutes) => minutes === rule.minutes[0]);
  const w = rule.minutes.map((minutes) => (isAlike ? 1 : minutes));
  const k = rule.people ?? w.map(() => 1);
  const shares = rule.shares ?? range(n).map(() => 1);
  const bits = range(m).map((chore) =>
    rule.only?.[chore]?.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, "0")),
  );
  const ties = rankings.map((ranking, member) =>
    [...ranking, range(m).filter((chore) => !ranking.flat().includes(chore))]
      .map((tier) =>
        range(m).filter((chore) => [tier].flat().includes(chore) && bits[chore]?.[member] !== "0"),
      )
      .filter((tie) => tie.length > 0),
  );
  const isPlain =
    n <= 24 &&
    isAlike &&
    k.every((people) => people === 1) &&
    ties.every((hers) => hers.flat().length === m) &&
    shares.every((share) => share === shares[0]);
  const longestFirst = range(m).sort((a, b) => w[b] - w[a]);
  return { n, m, w, k, shares, days: rule.days ?? w.map(() => null), ties, isPlain, longestFirst };
}

function rounded({ n, m, w, longestFirst }, sharing, stream) {
  const x = structuredClone(sharing);
  const isCut = (member, chore) => x[member][chore] > 0 && x[member][chore] < w[chore];
  const cutMembers = (chore) => range(n).filter((member) => isCut(member, chore));
  function walk(member, chore, sign) {
    const next = longestFirst.find((other) => other !== chore && isCut(member, other));
    if (next === undefined) return [[member, chore, sign]];
    const onward = cutMembers(next).find((other) => other !== member);
    return [[member, chore, sign], [member, next, -sign], ...walk(onward, next, sign)];
  }
  for (const chore of longestFirst) {
    while (cutMembers(chore).length > 0) {
      const [a, b] = cutMembers(chore);
      const pairs = [...walk(a, chore, 1), ...walk(b, chore, -1)];
      const [u, d] = [1, -1].map((way) =>
        Math.min(...pairs.map(([i, j, sign]) => (sign === way ? w[j] - x[i][j] : x[i][j]))),
      );
      const push = below(stream, u + d) < d ? u : -d;
      for (const [i, j, sign] of pairs) x[i][j] += sign * push;
    }
  }
  return x.map((hers) => range(m).filter((chore) => hers[chore] === w[chore]));
}

function inBlocks({ n, m, ties }, splits) {
  const [S, B] = [splits.length, Math.max(1, Math.ceil(m / n))];
  const blanks = range(n * B)
    .slice(m)
    .flatMap((blank) => range(S / n).map(() => blank));
  const blocks = ties.flatMap((hers, member) => {
    const held = splits.flatMap((split) => split[member]);
    const tickets = hers
      .flat()
      .toReversed()
      .flatMap((chore) => held.filter((other) => other === chore));
    return range(B).map((index) =>
      [...tickets, ...blanks]
        .slice(index * S, (index + 1) * S)
        .map((chore) => ({ chore, member, block: member * B + index })),
    );
  });
  return coloured(blocks).map((tickets) =>
    range(n).map((member) =>
      tickets.filter((ticket) => ticket.member === member && ticket.chore < m).map(({ chore }) => chore),
    ),
  );
}

/** What the score and the conditions make of one member's bundle. */
function judgeOf({ n, w, days, ties, isPlain }, targets) {
  const lengthOf = (chores) => sum(chores.map((chore) => w[chore]));
  const rates = ties.map((hers) => {
    const rate = [];
    for (const [place, tie] of hers.entries()) {
      const [b, t, T] = [hers.slice(0, place).flat(), tie, hers.flat()].map(lengthOf);
      for (const chore of tie) rate[chore] = Math.floor((8 * (2 * b + t)) / T);
    }
    return rate;
  });
  const allDays = [...new Set(days)].filter((day) => day !== null);
  return {
    score: (member, bundle) =>
      256 * lengthOf(bundle) ** 2 +
      sum(bundle.map((chore) => w[chore] * rates[member][chore])) ** 2 +
      64 * sum(allDays.map((day) => lengthOf(bundle.filter((chore) => days[chore] === day)) ** 2)),
    isAllowed: (member, bundle) =>
      Math.abs(lengthOf(bundle) - targets[member]) < Math.max(...w) &&
      (!isPlain ||
        ties[member].every((_, place) => {
          const later = ties[member].slice(place).flat();
          return bundle.filter((chore) => later.includes(chore)).length <= Math.ceil(later.length / n);
        })),
  };
}

function visit({ n, longestFirst }, { score, isAllowed }, a, b) {
  const swaps = longestFirst.flatMap((chore) => {
    const onlyIn = (one, other) =>
      range(n).filter((i) => one[i].includes(chore) && !other[i].includes(chore));
    return onlyIn(a, b).map((member, place) => ({ chore, members: [member, onlyIn(b, a)[place]] }));
  });
  function make(exchange) {
    for (const { chore, members } of exchange) {
      for (const split of [a, b]) {
        for (const i of members) {
          split[i] = split[i].includes(chore) ? split[i].filter((j) => j !== chore) : [...split[i], chore];
        }
      }
    }
  }
  let made = 0;
  for (const [place, swap] of swaps.entries()) {
    const partners = swaps
      .slice(place + 1)
      .filter(({ members }) => members.some((i) => swap.members.includes(i)));
    let best = { gain: 0, exchange: [] };
    for (const exchange of [[swap], ...partners.slice(0, 16).map((partner) => [swap, partner])]) {
      // Nobody else's part of the score, or of the conditions, can change.
      const touched = [...new Set(exchange.flatMap(({ members }) => members))];
      const theirScore = () => sum(touched.map((i) => score(i, a[i]) + score(i, b[i])));
      const before = theirScore();
      make(exchange);
      const gain = before - theirScore();
      if (gain > best.gain && touched.every((i) => isAllowed(i, a[i]) && isAllowed(i, b[i])))
        best = { gain, exchange };
      make(exchange);
    }
    make(best.exchange);
    made += best.exchange.length;
  }
  return made;
}

function evenedOut(round, targets, given) {
  const splits = structuredClone(given);
  const S = splits.length;
  const judge = judgeOf(round, targets);
  const sweeps = Math.max(1, Math.min(8, Math.floor(2_000_000 / ((sum(round.k) * S * (S - 1)) / 2))));
  const pairs = range(S)
    .slice(1)
    .flatMap((gap) => range(S - gap).map((a) => [splits[a], splits[a + gap]]));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (sum(pairs.map(([a, b]) => visit(round, judge, a, b))) === 0) break;
  }
  return splits.map((split) => split.map((bundle) => bundle.toSorted((a, b) => a - b)));
}

/** The draw, with what each step left. */
export function referenceFitted(rule, { rankings, seed }) {
  const round = roundOf(rule, rankings);
  const order = shuffled(words(seed, "order"), range(round.n));
  const targets = referenceTargets(round, order);
  const sharings = referenceRuns(round, order, targets, seed);
  const stream = words(seed, "rounding");
  const splits = sharings.map((sharing) => rounded(round, sharing, stream));
  const evened = evenedOut(round, targets, round.isPlain ? inBlocks(round, splits) : splits);
  const drawn = below(words(seed, "split"), evened.length);
  return { order, targets, sharings, splits, evened, drawn, bundles: evened[drawn] };
}
