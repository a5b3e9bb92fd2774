import { randomUUID } from "node:crypto";
import { HOUR_MS } from "../../common/days.ts";
import { EvenhandError } from "../../common/error.ts";
import { RATES } from "../../common/limits.ts";
import type { LinkKind } from "../../outbox/kinds.ts";
import { digest, OUTBOX_MS, queueMail, withdrawMail } from "../../outbox/outbox.ts";
import { now } from "../../platform/clock.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { isLinkToken, newLinkToken } from "../../platform/link-token.ts";
import { holdAccount } from "../end-access.ts";

// An account has at most one link of each kind. Its row is made when it is asked for, but its token only when
// the mail is sent: so the outbox holds no secret, and a link that was held up still has its whole lifetime.

export const LINK_HOURS: Record<LinkKind, number> = { confirm: 24, reset: 1 };

interface Holder {
  id: string;
  signInEpoch: number;
}

/** Names the epoch, so that whatever ends an account's sign-ins ends its links too. */
export function purposeOf(kind: LinkKind, { signInEpoch }: Holder): string {
  return `${kind}/${signInEpoch}`;
}

export async function withdrawLink(
  transaction: Transaction,
  kind: LinkKind,
  accountId: string,
): Promise<void> {
  await transaction.mailToken.deleteMany({ where: { accountId, purpose: { startsWith: `${kind}/` } } });
  await withdrawMail(transaction, { accountId, kind });
}

/** False, with nothing done, if the account or the address has had too many. The caller holds the account. */
export async function queueLink(
  transaction: Transaction,
  kind: LinkKind,
  account: Holder,
  email: string,
): Promise<boolean> {
  const accountId = account.id;
  const at = now().getTime();
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${email}, 0))`;
  for (const { tries, minutes } of [RATES.mailedLinksInAnHour, RATES.mailedLinksInADay]) {
    const recent = await transaction.mail.count({
      where: {
        kind,
        createdAt: { gt: new Date(at - minutes * 60_000) },
        OR: [{ accountId }, { about: { path: ["email"], equals: email } }],
      },
    });
    if (recent >= tries) return false;
  }
  await withdrawLink(transaction, kind, accountId);
  await transaction.mailToken.create({
    data: {
      tokenHash: `unsent/${randomUUID()}`,
      accountId,
      purpose: purposeOf(kind, account),
      email,
      expiresAt: new Date(at + OUTBOX_MS),
    },
  });
  await queueMail(transaction, kind, [{ key: randomUUID(), accountId, about: { email } }]);
  return true;
}

/** Null if the link has been withdrawn or used since it was asked for. */
export async function mintToken(kind: LinkKind, account: Holder, email: string): Promise<string | null> {
  const token = newLinkToken();
  const { count } = await database().mailToken.updateMany({
    where: { accountId: account.id, purpose: purposeOf(kind, account), email },
    data: { tokenHash: digest(token), expiresAt: new Date(now().getTime() + LINK_HOURS[kind] * HOUR_MS) },
  });
  return count > 0 ? token : null;
}

export interface MailedLink {
  accountId: string;
  login: string;
  email: string;
}

/** Changes nothing, because mail scanners open links before people do. */
export async function requireLink(
  transaction: Transaction,
  kind: LinkKind,
  token: unknown,
): Promise<MailedLink> {
  const link =
    isLinkToken(token) &&
    (await transaction.mailToken.findUnique({
      where: { tokenHash: digest(token), expiresAt: { gt: now() } },
      include: { account: { select: { id: true, signInEpoch: true, login: true, email: true } } },
    }));
  if (
    !link ||
    link.purpose !== purposeOf(kind, link.account) ||
    (kind === "reset" && link.email !== link.account.email)
  ) {
    const message =
      "The link has been used, has expired or was replaced by a newer one, or part of it is missing.";
    throw new EvenhandError("not-found", message);
  }
  return { accountId: link.accountId, login: link.account.login, email: link.email };
}

/** Of two transactions that spend one link, the second is refused. */
export async function spendLink(
  transaction: Transaction,
  kind: LinkKind,
  token: unknown,
): Promise<MailedLink> {
  await holdAccount(transaction, (await requireLink(transaction, kind, token)).accountId);
  const link = await requireLink(transaction, kind, token);
  await withdrawLink(transaction, kind, link.accountId);
  return link;
}
