import type { ReactNode } from "react";
import { counted, ordinal } from "@/app/_ui/words";
import type { PublishedRecord } from "@/lib/audit/record";

function explain({ terms, order, trace, assignments }: PublishedRecord, position: number): string {
  const count = counted(assignments[position]?.length ?? 0, "chore");
  switch (terms.mechanism.name) {
    case "consecutive-pick":
      return `You picked ${ordinal(order.indexOf(position) + 1)} and took ${count}.`;
    case "random-decline": {
      const dealt = trace.deal?.filter((member) => member === position).length ?? 0;
      const returned = trace.pool?.filter((chore) => trace.deal?.[chore] === position).length ?? 0;
      return `You were dealt ${dealt}, handed back ${returned}, and ended with ${count} once the pool was shared out.`;
    }
    case "rotating-pick":
      return `You got ${count}, mixed from what you would have taken at each place in the queue.`;
    case "sesqui-round-robin":
    case "round-robin":
      return `You took ${count}, each your favourite of what was left at your turn.`;
  }
}

export function OwnChores({ record, position }: { record: PublishedRecord; position: number }): ReactNode {
  const bundle = record.assignments[position] ?? [];
  return (
    <section aria-labelledby="own-chores" className="card stack border-accent bg-accent-soft">
      <div>
        <h2 id="own-chores">Your chores</h2>
        <p className="text-muted">
          {explain(record, position)}
          {!record.ballots[position] && " You did not rank, so chance chose for you."}
        </p>
      </div>
      {bundle.length === 0 ? (
        <p className="text-lg font-medium">Nothing this time.</p>
      ) : (
        <ul className="grid gap-2 sm:grid-cols-2">
          {bundle.map((chore) => (
            <li key={chore} className="bg-card rounded-xl px-4 py-3 font-medium">
              <bdi>{record.terms.chores[chore]?.name}</bdi>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
