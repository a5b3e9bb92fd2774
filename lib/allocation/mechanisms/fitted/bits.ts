// Tables of bits, 32 to a word. `row` is the index of a row's first word.

export function wordsFor(bitCount: number): number {
  return (bitCount + 31) >> 5;
}

export function hasBit(table: Int32Array, row: number, index: number): boolean {
  return (table[row + (index >> 5)]! & (1 << index)) !== 0;
}

export function setBit(table: Int32Array, row: number, index: number, isOn: boolean): void {
  if (isOn) table[row + (index >> 5)]! |= 1 << index;
  else table[row + (index >> 5)]! &= ~(1 << index);
}

/** The index of the lowest bit that is on, where `bits` is the word at place `word` of its row. */
export function lowestBit(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}
