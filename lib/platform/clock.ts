export type Clock = () => Date;

const systemClock: Clock = () => new Date();
let clock: Clock = systemClock;

/** Use cases read the time here and nowhere else, so that tests can move it. */
export function now(): Date {
  return clock();
}

export function setClock(replacement: Clock = systemClock): void {
  clock = replacement;
}
