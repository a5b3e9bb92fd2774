import { evenQuotas } from "./quotas.ts";

/** Runs are played 32 at a time, one to a bit, so that one test skips a chore that is gone in them all. */
const RUNS_AT_ONCE = 32;

/** Takes a member's favourites in every run whose bit is set, until she owes that run no more. */
function pickInRuns(
  preference: Int32Array,
  runs: number,
  owed: Int32Array,
  takenIn: Int32Array,
  tickets: Uint16Array,
): void {
  for (let place = 0; runs !== 0; place++) {
    const chore = preference[place]!;
    let taking = runs & ~takenIn[chore]!;
    if (taking === 0) continue;
    takenIn[chore]! |= taking;
    for (; taking !== 0; taking &= taking - 1) {
      const bit = taking & -taking;
      tickets[chore]!++;
      if (--owed[31 - Math.clz32(bit)]! === 0) runs ^= bit;
    }
  }
}

/**
 * How often each member takes each chore when ConsecutivePick with even quotas is run once from every seat
 * of the circle.
 */
export function countTickets(
  circle: readonly number[],
  preferences: readonly Int32Array[],
  choreCount: number,
): Uint16Array[] {
  const memberCount = circle.length;
  const quotas = evenQuotas(memberCount, choreCount);
  const tickets = preferences.map(() => new Uint16Array(choreCount));
  const owed = new Int32Array(RUNS_AT_ONCE);

  for (let firstSeat = 0; firstSeat < memberCount; firstSeat += RUNS_AT_ONCE) {
    const runCount = Math.min(RUNS_AT_ONCE, memberCount - firstSeat);
    const takenIn = new Int32Array(choreCount);
    // Run r starts r seats on, so a member's turn in it is r less than her turn in run 0.
    for (let step = 0; step < memberCount + runCount - 1; step++) {
      let runs = 0;
      for (let run = Math.max(0, step - memberCount + 1); run < runCount && run <= step; run++) {
        owed[run] = quotas[step - run]!;
        if (owed[run]! > 0) runs |= 1 << run;
      }
      const member = circle[(firstSeat + step) % memberCount]!;
      pickInRuns(preferences[member]!, runs, owed, takenIn, tickets[member]!);
    }
  }
  return tickets;
}
