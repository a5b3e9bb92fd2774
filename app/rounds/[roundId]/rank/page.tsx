import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/or-not-found";
import { PageHeader } from "@/app/_ui/page-header";
import { MECHANISM_WORDS } from "@/app/rounds/_shared/mechanism-words";
import { whoSeesRankings } from "@/app/rounds/_shared/privacy-note";
import { getOwnBallot } from "@/lib/rounds/get-own-ballot";
import { getRound } from "@/lib/rounds/get-round";
import { TermsDetails } from "../_parts/terms-details";
import { RankingForm } from "./ranking-form";
import { sortingFrom } from "./sorting";

export const metadata: Metadata = { title: "Rank the chores" };

export default async function RankPage({
  params,
}: {
  params: Promise<{ roundId: string }>;
}): Promise<ReactNode> {
  const { roundId } = await params;
  const actor = await pageActor(`/rounds/${roundId}/rank`);
  const [round, ballot] = await orNotFound(
    Promise.all([getRound(actor, roundId), getOwnBallot(actor, roundId)]),
  );
  if (round.status !== "open" || round.position === null) redirect(`/rounds/${round.id}`);
  const { terms } = round;
  return (
    <>
      <div className="stack">
        <PageHeader title="Rank the chores" back={{ href: `/rounds/${round.id}`, label: round.title }}>
          {MECHANISM_WORDS[terms.mechanism.name].honesty} {whoSeesRankings(terms)} Whoever runs this server
          could read it in the database.
        </PageHeader>
        <TermsDetails round={round} />
      </div>
      <RankingForm
        terms={terms}
        memberId={round.seat.id}
        initial={sortingFrom(ballot, terms.chores.length)}
      />
    </>
  );
}
