import Link from "next/link";
import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { DownloadLink } from "@/app/_ui/download-link";
import { Form } from "@/app/_ui/form";
import { ShareLink } from "@/app/_ui/share-link";
import { SubmitButton } from "@/app/_ui/submit-button";
import type { Actor } from "@/lib/accounts/actor";
import { maySeeRankings } from "@/lib/rounds/download-full-record";
import { findOwnReceipt } from "@/lib/rounds/get-own-receipt";
import type { PublishedRound } from "@/lib/rounds/get-round";
import type { CancelledRound } from "@/lib/rounds/get-round.ts";
import { seatsNamedBy } from "@/lib/rounds/readers";
import { getShareToken } from "@/lib/rounds/share-link";
import { shareResultAction, stopSharingAction } from "./actions";
import type { SelfCheckTarget } from "./run-self-check.ts";

interface EvidenceProps {
  actor: Actor;
  round: PublishedRound;
}

function File({ href, label, children }: { href: string; label: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-1">
      <DownloadLink href={href}>{label}</DownloadLink>
      <p className="hint">{children}</p>
    </div>
  );
}

async function Sharing({ actor, round }: EvidenceProps): Promise<ReactNode> {
  const token = await getShareToken(actor, round.id);
  const reach =
    "Anyone with the link can read this result and its record, names included, without signing in.";
  return (
    <Disclosure summary={token ? "Shared by a link" : "Share this result"}>
      {token ? (
        <ShareLink label="Link to the result" path={`/shared/${token}`}>
          {reach}
        </ShareLink>
      ) : (
        <p>{reach} It shows no ranking.</p>
      )}
      <Form action={(token ? stopSharingAction : shareResultAction).bind(null, round.id)}>
        <SubmitButton className="button self-start">
          {token ? "Turn the link off" : "Make a link"}
        </SubmitButton>
      </Form>
    </Disclosure>
  );
}

export async function Evidence({ actor, round }: EvidenceProps): Promise<ReactNode> {
  const base = `/rounds/${round.id}`;
  const [receipt, reads] = await Promise.all([findOwnReceipt(actor, round.id), maySeeRankings(actor, round)]);
  const named = seatsNamedBy(round.terms).some(({ id }) => id === round.seat.id);
  return (
    <>
      <Disclosure summary="Download who does what">
        <File href={`${base}/assignments.csv`} label="For a spreadsheet (CSV)">
          A row for each chore: its dates, who got it, who has it now and whether it is done.
        </File>
        <File href={`${base}/assignments.json`} label="For a program (JSON)">
          The same, with ids. Neither file holds a ranking.
        </File>
      </Disclosure>
      <Disclosure summary="Record and receipt">
        <p>
          Keep these files, and you can{" "}
          <Link href="/check" className="link">
            check the round
          </Link>{" "}
          at any time, on this or any other copy of Evenhand.
        </p>
        <File href={`${base}/record.json`} label="Download the record">
          How the draw went. It holds no ranking.
        </File>
        {receipt && (
          <File href={`${base}/receipt.json`} label="Download my receipt">
            It holds your ranking, so keep it to yourself.
          </File>
        )}
        {reads && (
          <File href={`${base}/full-record.json`} label="Download the full record">
            It holds everyone’s ranking. The group’s activity log will show that you took it.
          </File>
        )}
        {named && !reads && (
          <p className="hint">
            You cannot see the rankings, because your account did not have this place when the round opened.
          </p>
        )}
      </Disclosure>
      {round.seat.role === "organiser" && <Sharing actor={actor} round={round} />}
    </>
  );
}

/** Her ballot may be for a seat that she held before. With none, this browser may still hold a receipt for her seat. */
export async function selfCheckTarget(
  actor: Actor,
  round: PublishedRound | CancelledRound,
): Promise<SelfCheckTarget> {
  const { id, position, seat, record } = round;
  const memberId = (await findOwnReceipt(actor, id))?.member ?? (position === null ? null : seat.id);
  return {
    base: `/rounds/${id}`,
    fingerprint: record.fingerprint,
    own: memberId === null ? null : { roundId: id, memberId },
  };
}
