const NONE = -1;

/**
 * A regular bipartite multigraph: the chores of each block's tickets, one block after another. There are as
 * many blocks as chores, and each has the same number of tickets, the degree.
 */
type Table = Uint16Array;

/** For each ticket, its partner among its chore's tickets: the first with the second, and so on. */
function pairByChore(table: Table, blockCount: number): Int32Array {
  const partners = new Int32Array(table.length);
  const waiting = new Int32Array(blockCount).fill(NONE);
  for (let ticket = 0; ticket < table.length; ticket++) {
    const chore = table[ticket]!;
    const partner = waiting[chore]!;
    waiting[chore] = partner === NONE ? ticket : NONE;
    if (partner !== NONE) {
      partners[ticket] = partner;
      partners[partner] = ticket;
    }
  }
  return partners;
}

/** An Euler split of an even degree: neighbours in a block, and partners for a chore, go to opposite halves. */
function halve(table: Table, blockCount: number): [Table, Table] {
  const partners = pairByChore(table, blockCount);
  const first = new Uint16Array(table.length / 2);
  const second = new Uint16Array(table.length / 2);
  const isPlaced = new Uint8Array(table.length / 2);
  for (let start = 0; start < table.length; start += 2) {
    for (let ticket = start; isPlaced[ticket >> 1] === 0; ticket = partners[ticket ^ 1]!) {
      isPlaced[ticket >> 1] = 1;
      first[ticket >> 1] = table[ticket]!;
      second[ticket >> 1] = table[ticket ^ 1]!;
    }
  }
  return [first, second];
}

/** One ticket for each block, no two for the same chore, by breadth-first augmenting paths. */
function perfectMatching(table: Table, blockCount: number): Int32Array {
  const degree = table.length / blockCount;
  const held = new Int32Array(blockCount).fill(NONE);
  const holders = new Int32Array(blockCount).fill(NONE);
  const reachedBy = new Int32Array(blockCount);
  const reachedFor = new Int32Array(blockCount).fill(NONE);
  const queue = new Int32Array(blockCount);

  // Hall's theorem: in a regular graph the search always finds one.
  function findFreeChore(newcomer: number): number {
    queue[0] = newcomer;
    for (let head = 0, tail = 1; ; head++) {
      const start = queue[head]! * degree;
      for (let ticket = start; ticket < start + degree; ticket++) {
        const chore = table[ticket]!;
        if (reachedFor[chore] === newcomer) continue;
        reachedFor[chore] = newcomer;
        reachedBy[chore] = ticket;
        if (holders[chore] === NONE) return chore;
        queue[tail++] = holders[chore]!;
      }
    }
  }

  for (let newcomer = 0; newcomer < blockCount; newcomer++) {
    for (let chore = findFreeChore(newcomer); chore !== NONE;) {
      const ticket = reachedBy[chore]!;
      const block = Math.floor(ticket / degree);
      const givenUp = held[block]!;
      held[block] = ticket;
      holders[chore] = block;
      chore = givenUp === NONE ? NONE : table[givenUp]!;
    }
  }
  return held;
}

/** Divides an odd degree into a perfect matching and the rest. */
function peel(table: Table, blockCount: number): [Table, Table] {
  const held = perfectMatching(table, blockCount);
  const matching = new Uint16Array(blockCount);
  const rest = new Uint16Array(table.length - blockCount);
  for (let ticket = 0, block = 0; ticket < table.length; ticket++) {
    if (block < blockCount && ticket === held[block]) matching[block++] = table[ticket]!;
    else rest[ticket - block] = table[ticket]!;
  }
  return [matching, rest];
}

/**
 * Colours the tickets with as many colours as the degree (König's theorem), and gives each block's chore in
 * the colours from `from` up to but not including `to`. Parts that hold none of those are left uncoloured.
 */
export function colourTickets(table: Table, blockCount: number, from: number, to: number): Table[] {
  const degree = table.length / blockCount;
  if (to <= 0 || from >= degree) return [];
  if (degree === 1) return [table];
  const [first, second] = degree % 2 === 0 ? halve(table, blockCount) : peel(table, blockCount);
  const inFirst = first.length / blockCount;
  return [
    ...colourTickets(first, blockCount, from, to),
    ...colourTickets(second, blockCount, from - inFirst, to - inFirst),
  ];
}
