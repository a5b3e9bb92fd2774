import type { Ranking } from "../allocation/types.ts";
import { hashFor } from "./hash.ts";

export interface SealedValues {
  termsHash: string;
  /** The member's id in the terms. */
  member: string;
  /** In the form that `normaliseRanking` gives. */
  ranking: Ranking;
  /** Private, or a short ranking could be found from its seal by trying them all. */
  salt: string;
}

export function sealOf({ termsHash, member, ranking, salt }: SealedValues): string {
  return hashFor("seal", { termsHash, member, ranking, salt });
}
