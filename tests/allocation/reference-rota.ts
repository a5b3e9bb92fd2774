// RotatingPick as docs/audit.md words it, on plain lists and with no shortcuts.
import { range } from "./oracles.ts";

/** Each member's tickets, from least willing to most willing. */
export function referenceTickets(order, preferences) {
  const [n, m] = [order.length, preferences[0].length];
  const tickets = preferences.map(() => []);
  for (const start of range(n)) {
    const taken = new Set();
    for (const turn of range(n)) {
      const member = order[(start + turn) % n];
      const quota = Math.floor(m / n) + (turn < m % n ? 1 : 0);
      for (const chore of preferences[member].filter((chore) => !taken.has(chore)).slice(0, quota)) {
        taken.add(chore);
        tickets[member].push(chore);
      }
    }
  }
  return tickets.map((hers, member) =>
    hers.sort((a, b) => preferences[member].indexOf(b) - preferences[member].indexOf(a)),
  );
}

function partnerIn(list, ticket) {
  const place = list.indexOf(ticket);
  return list[place % 2 === 0 ? place + 1 : place - 1];
}

function firstByHalving(blocks) {
  const all = blocks.flat();
  const ofChore = range(blocks.length).map((chore) => all.filter((ticket) => ticket.chore === chore));
  const [first, second] = [new Set(), new Set()];
  for (let ticket of all) {
    while (!first.has(ticket) && !second.has(ticket)) {
      const neighbour = partnerIn(blocks[ticket.block], ticket);
      first.add(ticket);
      second.add(neighbour);
      ticket = partnerIn(ofChore[neighbour.chore], neighbour);
    }
  }
  return first;
}

function firstByMatching(blocks) {
  let held = [];
  for (const block of blocks) {
    const queue = block.map((ticket) => [ticket]);
    const seen = new Set();
    for (const path of queue) {
      const { chore } = path.at(-1);
      if (seen.has(chore)) continue;
      seen.add(chore);
      const holder = held.find((ticket) => ticket.chore === chore);
      if (holder === undefined) {
        held = [...held.filter((old) => !path.some((ticket) => ticket.block === old.block)), ...path];
        break;
      }
      queue.push(...blocks[holder.block].map((ticket) => [...path, ticket]));
    }
  }
  return new Set(held);
}

export function coloured(blocks) {
  if (blocks[0].length === 1) return [blocks.flat()];
  const first = blocks[0].length % 2 === 0 ? firstByHalving(blocks) : firstByMatching(blocks);
  return [true, false].flatMap((isFirst) =>
    coloured(blocks.map((block) => block.filter((ticket) => first.has(ticket) === isFirst))),
  );
}

/** The split of each colour. */
export function referenceSplits(order, preferences) {
  const [n, m] = [order.length, preferences[0].length];
  const blocksEach = Math.max(1, Math.ceil(m / n));
  const blanks = range(n * blocksEach).slice(m);
  const blocks = referenceTickets(order, preferences).flatMap((hers, member) =>
    range(blocksEach).map((index) =>
      [...hers, ...blanks]
        .slice(index * n, (index + 1) * n)
        .map((chore) => ({ chore, member, block: member * blocksEach + index })),
    ),
  );
  return coloured(blocks).map((tickets) =>
    range(n).map((member) =>
      tickets.filter((ticket) => ticket.member === member && ticket.chore < m).map(({ chore }) => chore),
    ),
  );
}
