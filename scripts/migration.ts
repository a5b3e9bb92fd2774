import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { migrate, MIGRATIONS_FOLDER, readMigrations } from "../lib/platform/migrate.ts";
import { schemaDiff } from "./schema-diff.ts";
import { startScratchPostgres } from "./scratch-postgres.ts";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9][a-z0-9_-]*$/.test(name)) {
  console.error("Name the migration in lower case, as in: npm run migration -- add-deadlines");
  process.exit(2);
}

const postgres = await startScratchPostgres();
try {
  await migrate(postgres.url, await readMigrations());
  const sql = await schemaDiff(postgres.url);
  if (sql === null) {
    console.log("The migrations already match the schema.");
  } else {
    const timestamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
    const file = path.join(MIGRATIONS_FOLDER, `${timestamp}_${name}`, "migration.sql");
    await mkdir(path.dirname(file));
    await writeFile(file, sql);
    console.log(`Wrote ${path.relative(process.cwd(), file)}`);
  }
} finally {
  await postgres.discard();
}
