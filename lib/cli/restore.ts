import { Command } from "commander";
import { withTarget } from "../platform/backup/places.ts";
import { checkBackup, restore } from "../platform/backup/restore.ts";
import { readMigrations } from "../platform/migrate.ts";
import { describeCounts, exitOnSignal } from "./copying.ts";
import { dataDirOption } from "./options.ts";

export function restoreCommand(): Command {
  return new Command("restore")
    .description("load a backup into a new data folder or an empty database")
    .argument("<file>", "a file that `evenhand backup` wrote")
    .addOption(dataDirOption())
    .action(async (file: string, { dataDir }: { dataDir?: string }): Promise<void> => {
      exitOnSignal();
      const backup = await checkBackup(file, await readMigrations());
      await withTarget(dataDir, async ({ url, description }) => {
        const { counts, leftOut } = await restore(url, backup);
        for (const table of leftOut) {
          console.error(`Left out the table ${JSON.stringify(table)}, which is not Evenhand's.`);
        }
        console.log(`Restored ${describeCounts(counts)}, as of ${backup.createdAt}, to ${description}.`);
      });
    });
}
