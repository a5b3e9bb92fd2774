import type { ReactNode } from "react";
import type { PublishedRecord } from "@/lib/audit/record";

export function EveryonesChores({ record }: { record: PublishedRecord }): ReactNode {
  const { terms, assignments, ballots } = record;
  return (
    <section aria-labelledby="everyones-chores" className="stack">
      <h2 id="everyones-chores">Everyone’s chores</h2>
      <div className="rows">
        {terms.members.map((member, position) => (
          <div
            key={member.id}
            className="row flex-col items-start gap-2 py-4 sm:grid sm:grid-cols-[11rem_1fr]"
          >
            <div>
              <h3>
                <bdi>{member.name}</bdi>
              </h3>
              {!ballots[position] && <p className="hint">Did not rank</p>}
            </div>
            <ul aria-label={`Chores of ${member.name}`} className="flex flex-wrap gap-2">
              {assignments[position]?.map((chore) => (
                <li key={chore} className="bg-sunk rounded-lg px-2.5 py-1">
                  <bdi>{terms.chores[chore]?.name}</bdi>
                </li>
              ))}
              {assignments[position]?.length === 0 && <li className="text-muted">Nothing this time</li>}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}
