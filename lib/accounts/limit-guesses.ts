import { isEvenhandError } from "../common/error.ts";
import { LIMITS } from "../common/limits.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { clientAddress } from "../platform/http/current-client.ts";
import { clientNetwork, type Counter, limitGuess, minutesFromNow, rateKey } from "./rate-limit.ts";

/**
 * For a guess at a login's password or recovery code, whichever `secret` names. The count for the login as a whole
 * spares addresses where the secret was given correctly of late, so that strangers elsewhere cannot lock its owner out.
 */
export async function limitLoginGuess(
  login: string,
  secret: string,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  const network = clientNetwork();
  const key = await rateKey(["familiar", login, secret, network]);
  const familiar = await database().rateCount.count({ where: { key, resetsAt: { gt: now() } } });
  const counters: Counter[] = [["guessesByLoginAndAddress", login, secret, network]];
  if (!familiar) counters.push(["guessesByLogin", login, secret]);
  if (!(await limitGuess([...counters, ["guessesByAddress", network]], isRight))) return false;

  const resetsAt = minutesFromNow(LIMITS.familiarAddressDays * 24 * 60);
  await database().rateCount.upsert({
    where: { key },
    create: { key, count: 0, resetsAt },
    update: { resetsAt },
  });
  return true;
}

/** Runs work that looks up an invitation or a join link, and counts it against the client if the link is dead. */
export async function limitLinkGuess<Result>(work: () => Promise<Result>): Promise<Result> {
  // The host's own commands, such as the demo, are not guessing.
  if (!clientAddress()) return work();
  let outcome!: Promise<Result>;
  await limitGuess([["deadLinksByAddress", clientNetwork()]], () =>
    (outcome = work()).then(
      () => true,
      (error: unknown) => !isEvenhandError(error) || error.code !== "not-found",
    ),
  );
  return outcome;
}
