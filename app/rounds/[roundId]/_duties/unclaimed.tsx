import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import type { BoardChore } from "@/lib/duties/get-board";
import type { Holder } from "@/lib/rounds/results/holders";
import { take } from "./actions";

const MOST_LISTED = 20;

export function Unclaimed({ holders }: { holders: Holder<BoardChore>[] }): ReactNode {
  const chores = holders
    .filter(({ hasLeft }) => hasLeft)
    .flatMap((holder) => holder.chores.filter(({ done }) => !done).map((chore) => ({ chore, holder })));
  if (chores.length === 0) return null;
  return (
    <section aria-labelledby="unclaimed" className="stack">
      <h2 id="unclaimed">Needs someone</h2>
      <ul className="rows">
        {chores.slice(0, MOST_LISTED).map(({ chore, holder }) => (
          <li key={chore.id}>
            <Form action={take.bind(null, chore.id)} className="row flex-wrap">
              <span className="min-w-0 grow basis-32">
                <bdi className="font-medium">{chore.name}</bdi>
                <span className="hint block">
                  <bdi>{holder.name}</bdi> has left the group
                </span>
              </span>
              <SubmitButton className="button" aria-label={`Take it: ${chore.name}`}>
                Take it
              </SubmitButton>
            </Form>
          </li>
        ))}
      </ul>
      {chores.length > MOST_LISTED && (
        <p className="hint">{chores.length - MOST_LISTED} more appear as these are taken.</p>
      )}
    </section>
  );
}
