import { z } from "zod";
import { FORMAT } from "./hash.ts";
import { recordSchema } from "./record.ts";

/** A group's whole chain of records, the first first. It holds no ranking. */
export const archiveSchema = z.strictObject({
  kind: z.literal("archive"),
  format: z.literal(FORMAT),
  records: z.array(recordSchema),
});
