import { Option } from "commander";

/** Gives the action `dataDir`, which is what `withDatabase` takes. */
export function dataDirOption(): Option {
  return new Option(
    "--data-dir <folder>",
    "where the embedded database lives (default: your user's data folder)",
  );
}
