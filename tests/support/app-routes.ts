import { readdirSync } from "node:fs";
import path from "node:path";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";

export const APP_FOLDER = path.join(INSTALL_FOLDER, "app");

export function appFiles() {
  return readdirSync(APP_FOLDER, { recursive: true, encoding: "utf8" }).map((file) =>
    file.split(path.sep).join("/"),
  );
}

/** The addresses, such as `/groups/[groupId]/chores`, of every file of this name under app/. */
export function routesOf(fileName: "page.tsx" | "route.ts") {
  return appFiles()
    .filter((file) => path.posix.basename(file) === fileName)
    .map(
      (file) =>
        `/${file
          .split("/")
          .slice(0, -1)
          .filter((part) => !part.startsWith("("))
          .join("/")}`,
    )
    .sort();
}
