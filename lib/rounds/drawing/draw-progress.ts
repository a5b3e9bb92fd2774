import type { Actor } from "../../accounts/actor.ts";
import { database } from "../../platform/database.ts";
import { log } from "../../platform/log.ts";
import { errorReason } from "../../platform/system-error.ts";
import { requireRound } from "../access.ts";

/** In the database, because the page may be asking another server. A draw does not fail for want of it. */
export async function recordProgress(roundId: string, percent: number): Promise<void> {
  await database().$executeRaw`
    INSERT INTO "DrawProgress" ("roundId", percent)
    SELECT id, ${percent} FROM "Round" WHERE id = ${roundId}::uuid AND status = 'closed'
    ON CONFLICT ("roundId") DO UPDATE SET percent = GREATEST("DrawProgress".percent, excluded.percent)`.catch(
    (error: unknown) => log.warn({ reason: errorReason(error) }, "Could not record a draw's progress"),
  );
}

/** In percent, for a closed round. */
export async function getDrawProgress(actor: Actor, id: string): Promise<number> {
  const { roundId } = await requireRound(actor, id);
  return (await database().drawProgress.findUnique({ where: { roundId } }))?.percent ?? 0;
}
