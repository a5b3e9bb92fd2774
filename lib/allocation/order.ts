import { openStream, shuffle } from "./stream.ts";

/** The members in picking order. It depends on the seed alone, so anyone with a record can redo it. */
export function memberOrder(seed: string, memberCount: number): number[] {
  const members = Array.from({ length: memberCount }, (_, member) => member);
  return shuffle(openStream(seed, "order"), members);
}
