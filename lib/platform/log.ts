import { type Logger, pino } from "pino";
import { processWide } from "./process-wide.ts";
import { settings } from "./settings.ts";

/** JSON lines on standard error; standard output is for what a command has to say. */
export function log(): Logger {
  return processWide("log", () =>
    pino({ level: settings().EVENHAND_LOG_LEVEL, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr),
  );
}
