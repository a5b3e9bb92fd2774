const EMPTY = -1;
const CROWDED = -2;
/** These two bound the work of choosing positions, whatever the names. */
const MOST_POSITIONS = 8;
const REACH = 32;

/** Counted from the start, or if negative from the end. */
function characterAt(name: string, position: number): number {
  const index = position < 0 ? name.length + position : position;
  return index >= 0 && index < name.length ? name.charCodeAt(index) : 0;
}

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1);
}

/** A few positions whose characters, with the length, tell most of the names apart. */
function tellingPositions(names: readonly string[], shift: number): number[] {
  const longest = names.reduce((length, name) => Math.max(length, name.length), 0);
  const positions: number[] = [];
  const usedBy = new Uint8Array(2 ** (32 - shift));
  let hashes = Int32Array.from(names, (name) => mix(0, name.length));
  let trial = new Int32Array(names.length);
  let mostSlots = 1;

  for (let step = 0; step < 2 * Math.min(longest, REACH) && positions.length < MOST_POSITIONS; step++) {
    const position = step % 2 === 0 ? -1 - step / 2 : (step - 1) / 2;
    let slots = 0;
    for (let index = 0; index < names.length; index++) {
      trial[index] = mix(hashes[index]!, characterAt(names[index]!, position));
      const slot = trial[index]! >>> shift;
      if (usedBy[slot] !== step + 1) slots++;
      usedBy[slot] = step + 1;
    }
    if (slots < mostSlots * 1.05) continue;
    positions.push(position);
    [hashes, trial, mostSlots] = [trial, hashes, slots];
    if (slots > names.length * 0.97) break;
  }
  return positions;
}

/**
 * A table of distinct names. A Map alone would hash every character of every freshly parsed string, which takes
 * longer than parsing it. This reads a few characters, and asks a Map only about names that they confuse.
 */
export interface NameIndex {
  names: readonly string[];
  positions: Int32Array;
  shift: number;
  slots: Int16Array;
  crowded: Map<string, number>;
}

function slotOf({ positions, shift }: NameIndex, name: string): number {
  let hash = mix(0, name.length);
  for (let step = 0; step < positions.length; step++) hash = mix(hash, characterAt(name, positions[step]!));
  return hash >>> shift;
}

export function indexNames(names: readonly string[]): NameIndex {
  // At least 32 slots a name, so that few collide by chance.
  const shift = Math.clz32(names.length) - 5;
  const positions = Int32Array.from(tellingPositions(names, shift));
  const slots = new Int16Array(2 ** (32 - shift)).fill(EMPTY);
  const crowded = new Map<string, number>();
  const index = { names, positions, shift, slots, crowded };
  for (const [place, name] of names.entries()) {
    const slot = slotOf(index, name);
    const occupant = slots[slot]!;
    if (occupant >= 0) crowded.set(names[occupant]!, occupant);
    if (occupant !== EMPTY) crowded.set(name, place);
    slots[slot] = occupant === EMPTY ? place : CROWDED;
  }
  return index;
}

/** The name's place in the list, or -1. */
export function findName(index: NameIndex, name: unknown): number {
  if (typeof name !== "string") return -1;
  const place = index.slots[slotOf(index, name)]!;
  if (place === CROWDED) return index.crowded.get(name) ?? -1;
  return place !== EMPTY && index.names[place] === name ? place : -1;
}
