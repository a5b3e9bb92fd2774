/** Steps between looks at the clock: well under a millisecond of work. */
const STEPS_PER_LOOK = 20_000;

export class OutOfTime extends Error {}

/**
 * Counts work, in steps of about one pass of an inner loop. Methods take turns by steps, so the clock
 * decides where the run ends and nothing else.
 */
export class Budget {
  steps = 0;
  private nextLook = 0;
  private readonly deadline: number;

  constructor(timeLimitMs: number) {
    this.deadline = performance.now() + timeLimitMs;
  }

  /** Throws OutOfTime once the limit has passed. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextLook) return;
    this.nextLook = this.steps + STEPS_PER_LOOK;
    if (performance.now() >= this.deadline) throw new OutOfTime();
  }
}
