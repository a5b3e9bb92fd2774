import { z } from "zod";
import { receiptSchema } from "@/lib/audit/ballot";
import { hex32Schema } from "@/lib/audit/hash";
import { instantSchema } from "@/lib/audit/terms";
import { EvenhandError } from "@/lib/common/error";
import { notFound } from "@/lib/common/input";
import { LIMITS } from "@/lib/common/limits";
import { BAR_MESSAGES } from "@/lib/rounds/ballots/ballot-bar";
import { getTurnout } from "@/lib/rounds/ballots/get-turnout";
import { getBallotBar, getOwnBallot, getOwnReceipt } from "@/lib/rounds/ballots/own-ballot";
import { putBallot } from "@/lib/rounds/ballots/put-ballot";
import { operation } from "../_http/operation";
import { pageOf, pageQuery, pageSchema } from "../_http/paging";

const entries = [z.int().nonnegative(), z.string()] as const;
const placeSchema = z.union([...entries, z.array(z.union(entries)).max(LIMITS.choresPerRound)], {
  error: "A ranking lists chores by index or by name, with an inner list for each tie.",
});

const newBallotSchema = z.strictObject({
  ranking: z
    .array(placeSchema)
    .max(LIMITS.choresPerRound)
    .describe(
      "Most willing first: names, or indexes into the terms' chores. An inner list is a tie. Those left out tie for last.",
    ),
  termsHash: hex32Schema.optional().describe("Of the terms that the caller read."),
  salt: hex32Schema.optional().describe("Random and private. Left out, the server makes it."),
  nonce: hex32Schema.optional().describe("Random; feeds the seed. Left out, the server makes it."),
});

export const ownBallotSchema = z.object({
  submittedAt: instantSchema,
  standing: z.boolean().describe("Sealed by the server from the caller's standing ranking."),
  receipt: receiptSchema,
});

const turnoutSchema = z.object({
  memberId: z.uuid(),
  name: z.string(),
  state: z.enum(["ranked", "waiting", "invited", "removed"]),
});

export const BALLOT_OPERATIONS = [
  operation({
    id: "putBallot",
    summary: "Cast the caller's ballot, or replace one that her account cast",
    method: "PUT",
    path: "/rounds/{roundId}/ballot",
    body: newBallotSchema,
    answer: ownBallotSchema,
    handle: async ({ actor, params, body }) => {
      const { receipt, submittedAt } = await putBallot(actor, params.roundId, body);
      return { receipt, standing: false, submittedAt: submittedAt.toISOString() };
    },
  }),
  operation({
    id: "getBallot",
    summary: "The caller's ballot",
    method: "GET",
    path: "/rounds/{roundId}/ballot",
    answer: ownBallotSchema,
    handle: async ({ actor, params }) => {
      const ballot = await getOwnBallot(actor, params.roundId);
      if (ballot) return { ...ballot, submittedAt: ballot.submittedAt.toISOString() };
      const bar = await getBallotBar(actor, params.roundId);
      throw bar ? new EvenhandError("not-found", BAR_MESSAGES[bar]) : notFound("ballot");
    },
  }),
  operation({
    id: "getReceipt",
    summary:
      "The caller's receipt alone, as `evenhand verify` reads it. It stays hers if she loses her place",
    method: "GET",
    path: "/rounds/{roundId}/receipt",
    answer: receiptSchema,
    handle: ({ actor, params }) => getOwnReceipt(actor, params.roundId),
  }),
  operation({
    id: "listTurnout",
    summary: "Who has ranked, never what (organisers)",
    method: "GET",
    path: "/rounds/{roundId}/turnout",
    query: pageQuery,
    answer: pageSchema(turnoutSchema).extend({ total: z.int(), ranked: z.int() }),
    handle: async ({ actor, params, query }) => {
      const all = await getTurnout(actor, params.roundId);
      const ranked = all.filter(({ state }) => state === "ranked").length;
      return { ...pageOf(all, query, ({ memberId }) => memberId), total: all.length, ranked };
    },
  }),
];
