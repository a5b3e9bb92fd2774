import { type Logger, pino } from "pino";
import { processWide } from "./process-wide.ts";

/** JSON lines on standard error; standard output is for what a command has to say. `serve` sets the level. */
export const log: Logger = processWide("log", () =>
  pino({ timestamp: pino.stdTimeFunctions.isoTime }, process.stderr),
);
