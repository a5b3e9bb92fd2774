import { Command } from "commander";
import { dataDirOption } from "./options.ts";
import type { BackupOptions } from "./run-backups.ts";

export function backupCommand(): Command {
  return new Command("backup")
    .description("copy all data into one file, whether or not the server is running")
    .argument("<file>", "the file to write")
    .addOption(dataDirOption())
    .option("--force", "replace the file if it exists")
    .action(async (file: string, options: BackupOptions): Promise<void> => {
      // Loaded late, so that the other commands start without the database's libraries.
      const { runBackup } = await import("./run-backups.ts");
      await runBackup(file, options);
    });
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("load a backup into a new data folder or an empty database")
    .argument("<file>", "a file that `evenhand backup` wrote")
    .addOption(dataDirOption())
    .action(async (file: string, options: BackupOptions): Promise<void> => {
      const { runRestore } = await import("./run-backups.ts");
      await runRestore(file, options);
    });
}
