import { z } from "zod";
import { EvenhandError } from "../../common/error.ts";
import { parseInput } from "../../common/input.ts";
import { LIMITS } from "../../common/limits.ts";

/** Leaves room to add the costs up and round the sum upwards. */
const LARGEST_TOTAL = 1e308;

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return "a bigint";
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function expected(name: string, what: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `${name} must be ${what}, got ${shown(input)}.` };
}

const costSchema = z.number().min(0);

const inputSchema = z.object({
  costs: z.custom(Array.isArray, expected("costs", "a list of numbers")),
  members: z.custom(
    (value) => Number.isInteger(value) && Number(value) >= 1,
    expected("members", "a whole number, 1 or more"),
  ),
  options: z.strictObject(
    {
      timeLimitMs: z
        .custom(
          (value) => typeof value === "number" && value >= 0,
          expected("The time limit", "0 ms or more"),
        )
        .optional(),
    },
    {
      error: (issue) =>
        issue.code === "unrecognized_keys"
          ? `There is no option ${shown(issue.keys[0])}: the only one is timeLimitMs.`
          : `options must be an object, got ${shown(issue.input)}.`,
    },
  ),
});

function refuseAbove(limit: number, count: number, field: string): void {
  if (count <= limit) return;
  throw new EvenhandError("too-large", `There can be at most ${limit} ${field}, got ${count}.`, field);
}

export function checkInput(costs: readonly number[], members: number, options: unknown): void {
  parseInput(inputSchema, { costs, members, options });
  refuseAbove(LIMITS.choresPerRound, costs.length, "costs");
  refuseAbove(LIMITS.membersPerRound, members, "members");
  let total = 0;
  for (const [index, cost] of costs.entries()) {
    if (!costSchema.safeParse(cost).success) {
      const message = `Cost ${index + 1} must be a finite number, 0 or more, got ${shown(cost)}.`;
      throw new EvenhandError("invalid-input", message, `costs.${index}`);
    }
    total += cost;
  }
  if (total > LARGEST_TOTAL) {
    throw new EvenhandError("too-large", `The costs can add up to at most ${LARGEST_TOTAL}.`, "costs");
  }
}
