import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat } from "./access.ts";
import { ACTIVITY_KINDS, type ActivityKind } from "./log-activity.ts";
import { type Page, readPage } from "./paging.ts";

const PAGE_SIZE = 50;
const kindSchema = z.enum(ACTIVITY_KINDS);

/** Names are as they were at the time. */
export interface Activity {
  id: string;
  at: Date;
  kind: ActivityKind;
  actor: string | null;
  subject: string | null;
  detail: string | null;
  roundId: string | null;
}

export async function listActivity(actor: Actor, groupId: string, page: number = 1): Promise<Page<Activity>> {
  const seat = await requireSeat(actor, groupId);
  return readPage(page, PAGE_SIZE, async (window) => {
    const rows = await database().activity.findMany({
      where: { groupId: seat.groupId },
      orderBy: [{ at: "desc" }, { id: "desc" }],
      omit: { groupId: true },
      ...window,
    });
    return rows.map((row) => ({ ...row, kind: kindSchema.parse(row.kind) }));
  });
}
