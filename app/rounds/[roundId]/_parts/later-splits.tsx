import type { ReactNode } from "react";
import { listed, ordinal } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";

export function LaterSplits({ terms, rota }: { terms: Terms; rota: number[][][] }): ReactNode {
  return (
    <section className="stack">
      <h2>The whole rota</h2>
      <div role="region" aria-label="The whole rota" tabIndex={0} className="rows overflow-x-auto">
        <table className="w-full text-start">
          <thead>
            <tr>
              <th scope="col" className="p-3 text-start">
                Split
              </th>
              {terms.members.map((member) => (
                <th key={member.id} scope="col" className="min-w-36 p-3 text-start">
                  <bdi>{member.name}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rota.map((split, period) => (
              <tr key={period} className="border-line border-t align-top">
                <th scope="row" className="p-3 text-start whitespace-nowrap">
                  {ordinal(period + 1)}
                </th>
                {split.map((bundle, member) => (
                  <td key={member} className="p-3">
                    {listed(
                      bundle.map((chore) => terms.chores[chore]?.name ?? ""),
                      Infinity,
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
