import type { Terms } from "../../audit/terms.ts";
import { now } from "../../platform/clock.ts";
import type { Transaction } from "../../platform/database.ts";
import { daysIfDrawnNow } from "./real-days.ts";

/** Who has each chore in one split: first the drawn chores, then the pinned ones. */
export function drawnHolders({ members, chores, pinned = [] }: Terms, split: number[][]): string[] {
  const holders = new Array<string>(chores.length);
  members.forEach(({ id }, member) => split[member]?.forEach((chore) => (holders[chore] = id)));
  return [...holders, ...pinned.map(({ member }) => member.id)];
}

/** One duty for each chore in each period, in one statement: a rota can have a hundred thousand. */
export async function writeDuties(
  transaction: Transaction,
  terms: Terms,
  splits: number[][][],
): Promise<void> {
  const { periods } = await daysIfDrawnNow(transaction, terms);
  const chores = [...terms.chores, ...(terms.pinned ?? []).map(({ chore }) => chore)];
  const holders = splits.flatMap((split) => drawnHolders(terms, split));
  await transaction.$executeRaw`
    INSERT INTO "Duty" (id, "roundId", period, position, name, note, "from", "to", "holderId", "updatedAt")
    SELECT gen_random_uuid(), ${terms.round.id}::uuid, p.place - 1, c.place - 1, c.name, c.note, p."from", p."to",
      (${holders}::uuid[])[(p.place - 1) * ${chores.length} + c.place], ${now()}
    FROM unnest(${periods.map(({ from }) => from)}::text[], ${periods.map(({ to }) => to)}::text[])
      WITH ORDINALITY AS p("from", "to", place)
    CROSS JOIN unnest(${chores.map(({ name }) => name)}::text[], ${chores.map(({ note }) => note ?? null)}::text[])
      WITH ORDINALITY AS c(name, note, place)`;
}
