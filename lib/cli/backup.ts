import { Command } from "commander";
import { backUp } from "../platform/backup/back-up.ts";
import { withSource } from "../platform/backup/places.ts";
import { readMigrations } from "../platform/migrate.ts";
import { describeCounts, exitOnSignal } from "./copying.ts";
import { dataDirOption } from "./options.ts";

export function backupCommand(): Command {
  return new Command("backup")
    .description("copy all data into one file, whether or not the server is running")
    .argument("<file>", "the file to write")
    .addOption(dataDirOption())
    .option("--force", "replace the file if it exists")
    .action(
      async (file: string, { dataDir, force }: { dataDir?: string; force?: boolean }): Promise<void> => {
        exitOnSignal();
        await withSource(dataDir, async ({ url, description }) => {
          const counts = await backUp(url, { file, force }, await readMigrations());
          console.log(`Saved ${describeCounts(counts)} from ${description} to ${file}.`);
          console.log("Keep it private: it holds every ranking and the server's keys.");
        });
      },
    );
}
