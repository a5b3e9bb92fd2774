import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { aboutText, dayText } from "@/lib/duties/duty-text";
import type { Offer, OfferedChore } from "@/lib/duties/list-offers";
import { answer } from "./actions";

/** Without a name it is the reader who is away. */
export function AwayWarning({ chore, name }: { chore: Pick<OfferedChore, "day">; name?: string }): ReactNode {
  return (
    <span className="text-warn block text-sm font-medium">
      {name === undefined ? (
        "You are"
      ) : (
        <>
          <bdi>{name}</bdi> is
        </>
      )}{" "}
      away on {chore.day && dayText(chore.day)}.
    </span>
  );
}

function Named({ chore }: { chore: OfferedChore }): ReactNode {
  const about = aboutText(chore);
  return (
    <>
      <bdi className="font-semibold">{chore.name}</bdi>
      {about && ` (${about})`}
    </>
  );
}

function Sentence({ offer: { incoming, other, given, taken, group } }: { offer: Offer }): ReactNode {
  const who = <bdi>{other}</bdi>;
  return (
    <div className="min-w-0 grow basis-60">
      <p>
        {incoming ? <>{who} asks you</> : <>You asked {who}</>} to take <Named chore={given} />
        {taken && (
          <>
            , and {incoming ? "would do your" : "you would do"} <Named chore={taken} />
            {taken.from !== given.from && !taken.day && (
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
      {given.takerAway && <AwayWarning chore={given} name={incoming ? undefined : other} />}
      {taken?.takerAway && <AwayWarning chore={taken} name={incoming ? other : undefined} />}
      <p className="hint">
        <bdi>{group}</bdi>
        {!given.day && (
          <>
            {" "}
            · <LocalDays period={given} />
          </>
        )}
      </p>
    </div>
  );
}

/** Its day, or else its period, and what else there is to know of it. */
export function DutyFacts({ chore }: { chore: Omit<OfferedChore, "takerAway"> }): ReactNode {
  const about = aboutText(chore);
  if (chore.day) return about;
  return (
    <>
      <LocalDays period={{ from: chore.from, to: chore.to }} />
      {about && ` · ${about}`}
    </>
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
