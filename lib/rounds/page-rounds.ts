import type { Actor } from "../accounts/actor.ts";
import { requireSeat } from "../groups/access.ts";
import { parseId } from "../input.ts";
import { database } from "../platform/database.ts";
import type { RoundStatus } from "./moves.ts";

export interface RoundLine {
  id: string;
  groupId: string;
  title: string;
  status: RoundStatus;
  openedAt: Date | null;
  deadline: Date | null;
  endedAt: Date | null;
}

/** The rounds that `getRound` would show the caller, in the order of their ids, which is that of creation. */
export async function pageRounds(
  actor: Actor,
  id: string,
  { after, take, status }: { after?: string; take: number; status?: RoundStatus },
): Promise<RoundLine[]> {
  const { groupId, role } = await requireSeat(actor, id);
  return database().round.findMany({
    where: {
      groupId,
      status,
      ...(after !== undefined && { id: { gt: parseId(after, "cursor") } }),
      OR: [{ openedAt: { not: null } }, ...(role === "organiser" ? [{ status: "draft" } as const] : [])],
    },
    orderBy: { id: "asc" },
    take,
    select: {
      id: true,
      groupId: true,
      title: true,
      status: true,
      openedAt: true,
      deadline: true,
      endedAt: true,
    },
  });
}
