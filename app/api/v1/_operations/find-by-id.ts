import { notFound, parseId } from "@/lib/input";

export function findById<Item extends { id: string }>(items: Item[], id: string, what: string): Item {
  const wanted = parseId(id, what);
  const item = items.find((candidate) => candidate.id === wanted);
  if (!item) throw notFound(what);
  return item;
}
