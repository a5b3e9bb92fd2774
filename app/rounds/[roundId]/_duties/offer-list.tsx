import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import type { Offer } from "@/lib/duties/list-offers";
import { answer } from "./actions";

function Sentence({ offer: { incoming, other, given, taken, group } }: { offer: Offer }): ReactNode {
  const who = <bdi>{other}</bdi>;
  return (
    <div className="min-w-0 grow basis-60">
      <p>
        {incoming ? <>{who} asks you</> : <>You asked {who}</>} to take{" "}
        <bdi className="font-semibold">{given.name}</bdi>
        {taken && (
          <>
            , and {incoming ? "would do your" : "you would do"}{" "}
            <bdi className="font-semibold">{taken.name}</bdi>
            {taken.from !== given.from && (
              <>
                {" "}
                (<LocalDays period={taken} />)
              </>
            )}{" "}
            in return
          </>
        )}
        .
      </p>
      <p className="hint">
        <bdi>{group}</bdi> · <LocalDays period={given} />
      </p>
    </div>
  );
}

function OfferList({ title, offers }: { title: string; offers: Offer[] }): ReactNode {
  if (offers.length === 0) return null;
  return (
    <section aria-label={title} className="stack">
      <h2>{title}</h2>
      <ul className="rows">
        {offers.map((offer) => (
          <li key={offer.id}>
            <Form action={answer.bind(null, offer.id)} className="row flex-wrap">
              <Sentence offer={offer} />
              {offer.incoming ? (
                <div className="flex gap-2">
                  <SubmitButton name="answer" value="accept">
                    Accept
                  </SubmitButton>
                  <SubmitButton name="answer" value="decline" className="button">
                    Decline
                  </SubmitButton>
                </div>
              ) : (
                <SubmitButton name="answer" value="withdraw" className="button">
                  Withdraw
                </SubmitButton>
              )}
            </Form>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function IncomingOffers({ offers }: { offers: Offer[] }): ReactNode {
  return <OfferList title="Waiting for your answer" offers={offers.filter(({ incoming }) => incoming)} />;
}

export function OutgoingOffers({ offers }: { offers: Offer[] }): ReactNode {
  return <OfferList title="Your offers" offers={offers.filter(({ incoming }) => !incoming)} />;
}
