import { z } from "zod";
import { parseInput } from "./input.ts";

const pageSchema = z
  .int("A page is a whole number.")
  .min(1, "Pages count from 1.")
  .max(1_000_000, "No list has that many pages.");

/** Part of a list that runs from the latest to the oldest. */
export interface Page<Item> {
  items: Item[];
  hasOlder: boolean;
}

/** Asks for one item more than fits, which shows whether another page follows. */
export async function readPage<Item>(
  page: number,
  size: number,
  read: (window: { skip: number; take: number }) => Promise<Item[]>,
): Promise<Page<Item>> {
  const items = await read({ skip: (parseInput(pageSchema, page) - 1) * size, take: size + 1 });
  return { items: items.slice(0, size), hasOlder: items.length > size };
}
