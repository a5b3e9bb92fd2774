import path from "node:path";
import { fileURLToPath } from "node:url";

/** Where package.json is. This file sits two levels below it, both in lib/ and in dist/. */
export const INSTALL_FOLDER: string = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..", "..");
