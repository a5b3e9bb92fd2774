import type { Actor } from "../../accounts/actor.ts";
import { randomHex32 } from "../../audit/hash.ts";
import type { Terms } from "../../audit/terms.ts";
import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { nameKey, tidyLine } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import { storedTerms } from "../stored.ts";
import { castBallot, type CastBallot, requireVoter } from "./submit-ballot.ts";

type Entry = number | string;

export interface PlainBallot {
  ranking: (Entry | Entry[])[];
  termsHash?: string;
  salt?: string;
  nonce?: string;
}

function isIndexed(ranking: PlainBallot["ranking"]): ranking is (number | number[])[] {
  return ranking.every((place) =>
    Array.isArray(place) ? place.every((entry) => typeof entry === "number") : typeof place === "number",
  );
}

/** The name that copies have in common stands for them all, tied. */
function indexNames(ranking: PlainBallot["ranking"], chores: Terms["chores"]): number[][] {
  const named = new Map<string, number[]>();
  for (const [index, { name, copyOf }] of chores.entries()) {
    for (const key of new Set([name, copyOf ?? name].map(nameKey)))
      named.set(key, [...(named.get(key) ?? []), index]);
  }
  const listed = new Set<number>();
  function indexesOf(entry: Entry): number[] {
    const indexes =
      typeof entry === "number"
        ? [entry]
        : (named.get(nameKey(entry.trim())) ?? named.get(nameKey(tidyLine(entry))));
    const opening = `The ranking lists ${describeValue(entry)}`;
    if (!indexes)
      throw new EvenhandError("unknown-chore", `${opening}, which is not in this round's draw.`, "ranking");
    if (indexes.some((index) => listed.has(index)))
      throw new EvenhandError("repeated-chore", `${opening} twice.`, "ranking");
    for (const index of indexes) listed.add(index);
    return indexes;
  }
  return ranking.map((place) => [place].flat().flatMap(indexesOf));
}

async function choresOf(id: string): Promise<Terms["chores"]> {
  const { terms } = await database().round.findUniqueOrThrow({ where: { id }, select: { terms: true } });
  return storedTerms(terms).chores;
}

/** `submitBallot` for a program, which may name chores and leave the rest of the ballot to the server. */
export async function putBallot(actor: Actor, roundId: string, ballot: PlainBallot): Promise<CastBallot> {
  const voter = await requireVoter(actor, roundId);
  const { ranking, termsHash = voter.termsHash, salt = randomHex32(), nonce = randomHex32() } = ballot;
  return castBallot(actor, voter, {
    termsHash,
    salt,
    nonce,
    ranking: isIndexed(ranking) ? ranking : indexNames(ranking, await choresOf(voter.roundId)),
  });
}
