import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/missing";
import { filledFields, type SearchParams } from "@/app/_server/search-params";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { Notice } from "@/app/_ui/layout/notice";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { listOfferChoices, type OfferChoices } from "@/lib/duties/list-offer-choices";
import { offer } from "../../_duties/actions";
import { AwayWarning, DutyFacts } from "../../_duties/offer-list";
import { periodPath } from "../../_duties/period-address";

export const metadata: Metadata = { title: "Hand over" };

interface SearchProps {
  label: string;
  search?: string;
  toId?: string;
  more: number;
}

function Search({ label, search, toId, more }: SearchProps): ReactNode {
  if (!search && more === 0) return null;
  return (
    <form role="search" className="flex flex-col gap-1.5">
      {toId && <input type="hidden" name="toId" value={toId} />}
      <div className="grid grid-cols-[1fr_auto] items-end gap-2">
        <Field name="search" type="search" label={label} defaultValue={search} />
        <button className="button">Search</button>
      </div>
      {more > 0 && <p className="hint">{more.toLocaleString("en")} more are not listed.</p>}
    </form>
  );
}

function Choices({ choices, search }: { choices: OfferChoices; search?: string }): ReactNode {
  if (!choices.canOffer)
    return <Notice>Only your own chores can be handed over, and only until they are done.</Notice>;
  if (!choices.to) {
    const {
      people: { items, more },
      ruledOut,
    } = choices;
    return (
      <section className="stack">
        <h2>Who would you like to ask?</h2>
        <Search label="Find a person" search={search} more={more} />
        {items.length === 0 && (
          <EmptyState
            title={
              search
                ? "Nobody has that name"
                : ruledOut > 0
                  ? "Nobody else can take this one"
                  : "Nobody else has joined yet"
            }
          >
            You can ask anyone who has accepted their invitation
            {ruledOut > 0 && ", can do this chore and is not on it already"}.
          </EmptyState>
        )}
        <ul className="rows empty:hidden">
          {items.map(({ id, name, away }) => (
            <li key={id}>
              <Link
                href={`?toId=${id}`}
                prefetch={false}
                className="row rounded-2xl font-medium hover:underline"
              >
                <bdi className="grow">{name}</bdi>
                {away && <span className="badge badge-warn">Away that day</span>}
                <span aria-hidden>→</span>
              </Link>
            </li>
          ))}
        </ul>
        {ruledOut > 0 && items.length > 0 && (
          <p className="hint">Those who cannot do this chore, or are on it already, are not listed.</p>
        )}
      </section>
    );
  }
  const { duty, to, swaps } = choices;
  return (
    <section className="stack">
      <h2>
        Ask <bdi>{to.name}</bdi>
      </h2>
      {to.away && (
        <Notice tone="warning">
          <bdi>{to.name}</bdi> is away that day. You can still ask.
        </Notice>
      )}
      <Search label="Find one of their chores" search={search} toId={to.id} more={swaps.more} />
      <Form action={offer.bind(null, duty.id, to.id)}>
        <fieldset className="flex flex-col gap-2">
          <legend className="mb-2">What would you do in return?</legend>
          <label className="choice">
            <input type="radio" name="takenId" value="" defaultChecked />
            Nothing: just hand it over
          </label>
          {swaps.items.map((chore) => (
            <label key={chore.id} className="choice">
              <input type="radio" name="takenId" value={chore.id} />
              <span>
                Swap for <bdi className="font-medium">{chore.name}</bdi>
                <span className="hint block">
                  <DutyFacts chore={chore} />
                </span>
                {chore.takerAway && <AwayWarning chore={chore} />}
              </span>
            </label>
          ))}
        </fieldset>
        <p className="hint">
          It stays yours until <bdi>{to.name}</bdi> accepts.
        </p>
        <SubmitButton>Send the offer</SubmitButton>
      </Form>
    </section>
  );
}

export default async function HandOverPage({
  params,
  searchParams,
}: {
  params: Promise<{ roundId: string; dutyId: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { roundId, dutyId } = await params;
  const actor = await pageActor(`/rounds/${roundId}/hand-over/${dutyId}`);
  const query = filledFields(await searchParams, "toId", "search");
  const choices = await orNotFound(listOfferChoices(actor, dutyId, query));
  const { duty } = choices;
  return (
    <NarrowPage>
      <PageHeader
        title={
          <>
            Hand over <bdi>{duty.name}</bdi>
          </>
        }
        back={{ href: periodPath(duty.roundId, duty.period), label: "Back to the round" }}
      >
        <DutyFacts chore={duty} />
      </PageHeader>
      <Choices choices={choices} search={query.search} />
    </NarrowPage>
  );
}
