import { z } from "zod";
import { FORMAT, hex32Schema } from "./hash.ts";
import { rankingSchema } from "./ranking-schema.ts";
import { type SealedValues, sealOf } from "./seal.ts";

/** What a member keeps of her ballot. It is as private as the ranking in it. */
export const receiptSchema = z.strictObject({
  kind: z.literal("receipt"),
  format: z.literal(FORMAT),
  round: z.uuid(),
  termsHash: hex32Schema,
  member: z.uuid(),
  ranking: rankingSchema,
  salt: hex32Schema,
  nonce: hex32Schema,
  seal: hex32Schema,
});

export type Receipt = z.infer<typeof receiptSchema>;

export function makeReceipt(ballot: SealedValues & { round: string; nonce: string }): Receipt {
  return receiptSchema.parse({ kind: "receipt", format: FORMAT, ...ballot, seal: sealOf(ballot) });
}
