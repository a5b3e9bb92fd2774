import { access, constants, mkdir } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { EvenhandError } from "../common/error.ts";
import { settings } from "./settings.ts";
import { errorReason } from "./system-error.ts";

function userDataFolder(): string {
  if (process.platform === "win32") return process.env.LOCALAPPDATA || path.join(homedir(), "AppData/Local");
  if (process.platform === "darwin") return path.join(homedir(), "Library/Application Support");
  return process.env.XDG_DATA_HOME || path.join(homedir(), ".local/share");
}

/** The folder that `--data-dir` names, or else the setting, or else the system's place for a user's data. */
export function dataFolder(chosen: string | undefined): string {
  return path.resolve(chosen || settings().EVENHAND_DATA_DIR || path.join(userDataFolder(), "evenhand"));
}

export async function createDataFolder(folder: string): Promise<void> {
  try {
    // Passable but not listable: under root, Postgres reaches its files here as another user.
    await mkdir(folder, { recursive: true, mode: 0o711 });
    await access(folder, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new EvenhandError(
      "unavailable",
      `Cannot keep data in ${folder} (${errorReason(error)}). Choose another folder with --data-dir.`,
    );
  }
}
