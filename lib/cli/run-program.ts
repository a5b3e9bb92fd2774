import { type Command, CommanderError } from "commander";
import { isEvenhandError } from "../common/error.ts";

const BAD_INPUT = 2;
/** sysexits' EX_SOFTWARE. Node's own 1 would read as "a check failed". */
const INTERNAL_ERROR = 70;

function complain(message: string): void {
  process.stderr.write(`evenhand: ${message.trim().replace(/\s*[\r\n]\s*/g, " ")}\n`);
}

/** Runs the command line, and turns each refusal into one line on standard error and exit status 2. */
export async function runProgram(program: Command): Promise<void> {
  for (const command of [program, ...program.commands]) {
    command.exitOverride().configureOutput({ outputError: (text) => complain(text.replace(/^error: /, "")) });
  }
  // A reader such as `head` may leave before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
      return;
    }
    if (isEvenhandError(error)) complain(error.message);
    else console.error(error);
    // A command that failed half-way may have left something running that would keep the process alive.
    process.stderr.write("", () => process.exit(isEvenhandError(error) ? BAD_INPUT : INTERNAL_ERROR));
  }
}
