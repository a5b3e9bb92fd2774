import { z } from "zod";

// A backup is gzipped JSON lines. docs/hosting.md specifies it.

export const KIND = "evenhand-backup";
export const FORMAT = 1;
/** Rows travel to and from Postgres in batches of about this size, or of this many if that is less. */
export const BATCH = { bytes: 4 * 1024 * 1024, rows: 2_000 } as const;

export const headerSchema = z.object({
  kind: z.literal(KIND),
  format: z.literal(FORMAT),
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string().regex(/^[\w.-]+$/), checksum: z.string() })).min(1),
});
export const tableStartSchema = z.strictObject({ table: z.string(), columns: z.array(z.string()) });
/** Each value as Postgres spells it. */
export const rowSchema = z.array(z.string().nullable());
export const trailerSchema = z.strictObject({ sha256: z.string() });

export type Header = z.infer<typeof headerSchema>;
export type TableStart = z.infer<typeof tableStartSchema>;
export type Row = z.infer<typeof rowSchema>;

/** What follows the header: a table's start, then its rows in any number of batches. */
export type Part = TableStart | Row[];

/** How many rows each table has. */
export type RowCounts = Map<string, number>;
