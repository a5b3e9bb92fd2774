import { counted } from "@/app/_ui/words";
import { LIMITS } from "@/lib/common/limits";
import { KINDS, type ListKind, type Row } from "./kinds";

/** For the rest of the request that carries the rows. */
const SPARE_BYTES = 4096;

/** Why sound rows cannot be imported all the same. `total` is how long the group's list would become. */
export function obstacleTo(kind: ListKind, rows: Row[], total: number): string | null {
  const { noun, limit } = KINDS[kind];
  if (total > limit)
    return `A group can have ${counted(limit, noun)} at most, and this would make ${total.toLocaleString("en")}.`;
  if (new Blob([JSON.stringify(rows)]).size > LIMITS.requestBodyBytes - SPARE_BYTES)
    return `These rows hold more than the ${LIMITS.requestBodyBytes / 2 ** 20} MB of text that can be sent at once. Split the table, and import it in parts.`;
  return null;
}
