import { clientNetwork, limitGuess } from "../accounts/rate-limit.ts";
import { isEvenhandError } from "../error.ts";
import { clientAddress } from "../platform/http/current-client.ts";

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
