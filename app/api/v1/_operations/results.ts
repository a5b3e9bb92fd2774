import { Readable } from "node:stream";
import { z } from "zod";
import { archiveSchema, fullRecordSchema, recordSchema } from "@/lib/audit/record";
import { LIMITS } from "@/lib/common/limits";
import { exportArchive } from "@/lib/history/export-archive";
import { getRecord } from "@/lib/rounds/get-round";
import { downloadFullRecord } from "@/lib/rounds/results/download-full-record";
import { listDrawnChores, type Place } from "@/lib/rounds/results/list-drawn-chores";
import { operation } from "../_http/operation";
import { numberKey, pageOf, pageQuery, pageSchema } from "../_http/paging";

/** The drawn chores, and as many pinned ones. */
const POSITIONS = 2 * LIMITS.choresPerRound;

/** Another list's cursor holds an id, which sorts after every key here. */
function placeAt(cursor: string): Place {
  if (!/^\d+$/.test(cursor)) return { period: LIMITS.membersPerRota, position: 0 };
  return { period: Math.floor(Number(cursor) / POSITIONS), position: Number(cursor) % POSITIONS };
}

const namedSchema = z.object({ id: z.uuid(), name: z.string() });

export const assignmentSchema = z.object({
  period: z.int().describe("Which split of a rota, from 0."),
  days: z
    .object({ from: z.iso.date(), to: z.iso.date() })
    .nullable()
    .describe("The real days, which the draw may have moved from those in the terms."),
  position: z.int().describe("Index into the terms' chores, and after those into the pinned ones."),
  chore: namedSchema,
  member: namedSchema,
  pinned: z.boolean(),
});

export const RESULT_OPERATIONS = [
  operation({
    id: "listAssignments",
    summary: "Who got what in a published round, before any hand-over",
    method: "GET",
    path: "/rounds/{roundId}/assignments",
    query: pageQuery.extend({ memberId: z.uuid().toLowerCase().optional() }),
    answer: pageSchema(assignmentSchema),
    handle: async ({ actor, params, query }) => {
      const after = query.cursor === undefined ? undefined : placeAt(query.cursor);
      const window = { after, take: query.limit + 1, memberId: query.memberId };
      const rows = await listDrawnChores(actor, params.roundId, window);
      return pageOf(rows, query, ({ period, position }) => numberKey(period * POSITIONS + position));
    },
  }),
  operation({
    id: "getRecord",
    summary: "The record of a round that has ended",
    method: "GET",
    path: "/rounds/{roundId}/record",
    answer: recordSchema,
    handle: ({ actor, params }) => getRecord(actor, params.roundId),
  }),
  operation({
    id: "getFullRecord",
    summary:
      "The record with every ranking, for those whom the terms name. The group's log shows each request",
    method: "GET",
    path: "/rounds/{roundId}/full-record",
    answer: fullRecordSchema,
    handle: ({ actor, params }) => downloadFullRecord(actor, params.roundId),
  }),
  operation({
    id: "getArchive",
    summary: "A group's whole chain of records",
    method: "GET",
    path: "/groups/{groupId}/archive",
    answer: archiveSchema,
    handle: async ({ actor, params }) => {
      const { text } = await exportArchive(actor, params.groupId);
      return Readable.toWeb(Readable.from(text, { objectMode: false })) as ReadableStream<Uint8Array>;
    },
  }),
];
