import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";

export function whoSeesRankings({ disclosure }: Terms): string {
  switch (disclosure.to) {
    case "nobody":
      return "Evenhand shows your ranking to nobody else, not even an organiser.";
    case "auditors":
      return `After the draw, ${listed(
        disclosure.auditors.map((auditor) => auditor.name),
        Infinity,
      )} can see your ranking, to audit the round. Evenhand shows it to nobody else.`;
    case "members":
      return "After the draw, everyone in this round can see your ranking.";
  }
}

/** What no setting can promise away. Members read this before they rank. */
export function PrivacyLimits({ terms }: { terms: Terms }): ReactNode {
  return (
    <ul className="flex list-disc flex-col gap-1 ps-5">
      <li>Whoever runs this server can read its database, rankings included.</li>
      {!terms.beacon && (
        <li>If that person is also the last to submit a ranking, they could steer the luck of the draw.</li>
      )}
      <li>
        The result itself hints at what people like
        {"rota" in terms.mechanism && terms.mechanism.rota && ", and a whole rota shows a good deal"}
        {terms.mechanism.name === "random-decline" && ", and it shows who handed back which chore"}.
      </li>
    </ul>
  );
}
