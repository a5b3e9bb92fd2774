import type { Actor } from "../accounts/actor.ts";
import { FORMAT } from "../audit/hash.ts";
import { requireSeat } from "../groups/access.ts";
import { database } from "../platform/database.ts";
import { frozen } from "../rounds/stored.ts";

/** Few, because a large organisation's record is hundreds of kilobytes. */
const BATCH = 10;

export interface ArchiveExport {
  recordCount: number;
  /** The file in pieces, each read from the database when it is asked for. */
  text: AsyncGenerator<string, void>;
}

async function* archiveText(groupId: string, recordCount: number): AsyncGenerator<string, void> {
  yield `{"kind":"archive","format":${JSON.stringify(FORMAT)},"records":[`;
  for (let done = 0; done < recordCount; done += BATCH) {
    const last = Math.min(done + BATCH, recordCount);
    const rounds = await database().round.findMany({
      where: { groupId, sequence: { gt: done, lte: last } },
      orderBy: { sequence: "asc" },
      select: { record: true },
    });
    // A shortened chain would pass for a whole one, so the download must break instead.
    if (rounds.length < last - done) throw new Error("Records went missing while their archive was written.");
    yield `${done > 0 ? "," : ""}\n${rounds.map(({ record }) => frozen(record)).join(",\n")}`;
  }
  yield "\n]}\n";
}

/** The group's chain as it stands now, one stored record a line. Rounds that end meanwhile are left out. */
export async function exportArchive(actor: Actor, id: string): Promise<ArchiveExport> {
  const { groupId } = await requireSeat(actor, id);
  const { _max } = await database().round.aggregate({ where: { groupId }, _max: { sequence: true } });
  const recordCount = _max.sequence ?? 0;
  return { recordCount, text: archiveText(groupId, recordCount) };
}
