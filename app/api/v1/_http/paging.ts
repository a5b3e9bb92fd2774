import { z } from "zod";
import { notFound, parseId } from "@/lib/common/input";
import { LIMITS } from "@/lib/common/limits";

const BAD_LIMIT = `The limit is a whole number from 1 to ${LIMITS.apiPageSize}.`;

/** A cursor holds the key of the last item sent, and so is unmoved by rows that come or go. */
const cursorSchema = z
  .string()
  .describe("The `nextCursor` of the page before.")
  .transform((cursor: string): string => Buffer.from(cursor, "base64url").toString())
  .refine(
    (text: string): boolean => /^after:[\da-f-]{36}$|^after:\d{8}(\.\d{4})?$/.test(text),
    "That is not a cursor.",
  )
  .transform((text: string): string => text.slice("after:".length));

export const pageQuery = z.strictObject({
  limit: z.coerce
    .number(BAD_LIMIT)
    .int(BAD_LIMIT)
    .min(1, BAD_LIMIT)
    .max(LIMITS.apiPageSize, BAD_LIMIT)
    .default(100),
  cursor: cursorSchema.optional(),
});

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({
    items: z.array(item),
    nextCursor: z.string().nullable().describe("Null on the last page."),
  });
}

/** A key for items that have a number in place of an id. */
export function numberKey(value: number): string {
  return String(value).padStart(8, "0");
}

export function byId({ id }: { id: string }): string {
  return id;
}

/** `all` may leave out what precedes the cursor, and what follows the first item past the page. */
export function pageOf<Item>(
  all: readonly Item[],
  { limit, cursor = "" }: z.output<typeof pageQuery>,
  keyOf: (item: Item) => string,
): { items: Item[]; nextCursor: string | null } {
  const rest = all
    .map((item) => ({ item, key: keyOf(item) }))
    .filter(({ key }) => key > cursor)
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const last = rest.length > limit ? rest[limit - 1] : undefined;
  return {
    items: rest.slice(0, limit).map(({ item }) => item),
    nextCursor: last ? Buffer.from(`after:${last.key}`).toString("base64url") : null,
  };
}

export function findById<Item extends { id: string }>(items: Item[], id: string, what: string): Item {
  const wanted = parseId(id, what);
  const item = items.find((candidate) => candidate.id === wanted);
  if (!item) throw notFound(what);
  return item;
}
