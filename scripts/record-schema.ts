import { z } from "zod";
import { rankingSchema, receiptSchema } from "../lib/audit/ballot.ts";
import { FORMAT, hex32Schema } from "../lib/audit/hash.ts";
import {
  archiveSchema,
  cancelledRecordSchema,
  fullRecordSchema,
  publishedRecordSchema,
  recordSchema,
} from "../lib/audit/record.ts";
import { instantSchema, termsSchema } from "../lib/audit/terms.ts";

const DEFINITIONS = {
  hex32: hex32Schema,
  instant: instantSchema,
  ranking: rankingSchema,
  terms: termsSchema,
  publishedRecord: publishedRecordSchema,
  cancelledRecord: cancelledRecordSchema,
  record: recordSchema,
  fullRecord: fullRecordSchema,
  receipt: receiptSchema,
  archive: archiveSchema,
};

/** The contents of docs/record.schema.json. */
export function recordJsonSchema(): object {
  const file = z.union([recordSchema, fullRecordSchema, receiptSchema, archiveSchema]);
  const metadata = z.registry<{ id?: string; title?: string }>();
  metadata.add(file, { title: `An Evenhand record, full record, receipt or archive, format ${FORMAT}` });
  for (const [id, schema] of Object.entries(DEFINITIONS)) metadata.add(schema, { id });
  return z.toJSONSchema(file, {
    metadata,
    // The patterns say the same, and validators differ in the formats that they know.
    override: ({ jsonSchema }) => delete jsonSchema.format,
  });
}
