import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { FORMAT, hashFor, hex32Schema } from "./hash.ts";
import { MEMBERS_PER_ROTA } from "./rota-limit.ts";
import { instantSchema, termsSchema } from "./terms.ts";

const indexesSchema = z.array(z.int().nonnegative()).max(LIMITS.choresPerRound);

const splitSchema = z.array(indexesSchema).max(LIMITS.membersPerRound);

const chainLink = {
  format: z.literal(FORMAT),
  terms: termsSchema,
  termsHash: hex32Schema,
  endedAt: instantSchema,
  /** Place in the group's chain, from 1. */
  sequence: z.int().positive(),
  /** The fingerprint of the record before it. */
  previous: hex32Schema.nullable(),
  fingerprint: hex32Schema,
};

const sealedBallotSchema = z.strictObject({ seal: hex32Schema, nonce: hex32Schema, standing: z.boolean() });

export const publishedRecordSchema = z.strictObject({
  kind: z.literal("record"),
  status: z.literal("published"),
  ...chainLink,
  /** One for each member of the terms; null for a member who cast none and took part with one big tie. */
  ballots: z.array(sealedBallotSchema.nullable()).max(LIMITS.membersPerRound),
  secret: hex32Schema,
  seed: hex32Schema,
  order: indexesSchema,
  trace: z.strictObject({ deal: indexesSchema.optional(), pool: indexesSchema.optional() }),
  /** Each member's chores, ascending. */
  assignments: splitSchema,
  /** With a rota: all its splits in turn. The first is `assignments`. */
  rota: z.array(splitSchema).max(MEMBERS_PER_ROTA).optional(),
});

export const cancelledRecordSchema = z.strictObject({
  kind: z.literal("record"),
  status: z.literal("cancelled"),
  ...chainLink,
});

export const recordSchema = z.discriminatedUnion("status", [publishedRecordSchema, cancelledRecordSchema]);

export type PublishedRecord = z.infer<typeof publishedRecordSchema>;
export type RoundRecord = z.infer<typeof recordSchema>;

type LinkField = "kind" | keyof typeof chainLink;

export type PublishedOutcome = Omit<PublishedRecord, LinkField>;

/** How a round ended: the part of its record that the terms and the chain do not settle. */
export type Outcome = PublishedOutcome | { status: "cancelled" };

/** A record and its full record differ in `kind` and `openings` alone, and so share one fingerprint. */
export function fingerprintOf(record: object): string {
  return hashFor("record", { ...record, kind: undefined, openings: undefined, fingerprint: undefined });
}

export function makeRecord(
  link: Omit<RoundRecord, "kind" | "format" | "status" | "fingerprint">,
  outcome: Outcome,
): RoundRecord {
  const body = { kind: "record", format: FORMAT, ...link, ...outcome } as const;
  return { ...body, fingerprint: fingerprintOf(body) };
}
