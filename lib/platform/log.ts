import { stripVTControlCharacters } from "node:util";
import { type Logger, pino } from "pino";
import { processWide } from "./process-wide.ts";
import { scrub } from "./scrub.ts";

/** JSON lines on standard error; standard output is for what a command has to say. `serve` sets the level. */
export const log: Logger = processWide("log", () =>
  pino(
    {
      timestamp: pino.stdTimeFunctions.isoTime,
      serializers: { err: (scrubbed: unknown) => scrubbed },
      hooks: {
        logMethod(parts, write): void {
          write.apply(this, parts.map((part) => scrub(part)) as typeof parts);
        },
      },
    },
    process.stderr,
  ),
);

/** Next, next-auth and Node complain to the console. Of what they pass, only text and errors are kept. */
export function logConsoleComplaints(): void {
  for (const level of ["warn", "error"] as const) {
    console[level] = (...parts: unknown[]): void => {
      const text = stripVTControlCharacters(parts.filter((part) => typeof part === "string").join(" "));
      const err = parts.find((part) => part instanceof Error);
      log[level]({ err }, text.replace(/^[\s⨯⚠]+/, "") || "A request failed");
    };
  }
}
