import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { exportBallots, type ExportedBallot } from "./export-ballots.ts";
import { type ExportedSeat, exportSeats } from "./export-seats.ts";

export interface AccountExport {
  kind: "account-export";
  format: 1;
  exportedAt: Date;
  account: {
    name: string;
    login: string;
    createdAt: Date;
    email: string | null;
    mutedMail: string[];
    identities: { issuer: string; subject: string; createdAt: Date }[];
  };
  groups: ExportedSeat[];
  ballots: ExportedBallot[];
}

/** What is stored about the caller, without anything that would let its reader in. */
export async function exportAccount(actor: Actor): Promise<AccountExport> {
  const [account, groups, ballots] = await Promise.all([
    database().account.findUniqueOrThrow({
      where: { id: actor.accountId },
      select: {
        name: true,
        login: true,
        createdAt: true,
        email: true,
        mutedMail: true,
        identities: { select: { issuer: true, subject: true, createdAt: true } },
      },
    }),
    exportSeats(actor),
    exportBallots(actor),
  ]);
  return { kind: "account-export", format: 1, exportedAt: now(), account, groups, ballots };
}
