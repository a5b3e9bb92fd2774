import { Readable } from "node:stream";
import { z } from "zod";
import { archiveSchema } from "@/lib/audit/archive";
import { fullRecordSchema, recordSchema } from "@/lib/audit/record";
import { LIMITS } from "@/lib/limits";
import { downloadFullRecord } from "@/lib/rounds/download-full-record";
import { exportArchive } from "@/lib/rounds/export-archive";
import { getRecord } from "@/lib/rounds/get-record";
import { listDrawnChores } from "@/lib/rounds/list-drawn-chores";
import { operation } from "../_http/operation";
import { numberKey, pageOf, pageQuery, pageSchema } from "../_http/paging";

/** The drawn chores, and as many pinned ones. */
const POSITIONS = 2 * LIMITS.choresPerRound;

const namedSchema = z.object({ id: z.uuid(), name: z.string() });

export const assignmentSchema = z.object({
  period: z.int().describe("Which split of a rota, from 0."),
  days: z.object({ from: z.iso.date(), to: z.iso.date() }).nullable(),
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
      const all = await listDrawnChores(actor, params.roundId);
      const wanted = query.memberId ? all.filter(({ member }) => member.id === query.memberId) : all;
      return pageOf(wanted, query, ({ period, position }) => numberKey(period * POSITIONS + position));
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
