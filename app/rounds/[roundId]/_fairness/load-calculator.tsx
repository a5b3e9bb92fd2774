import { type ReactNode, useMemo, useState } from "react";
import { z } from "zod";
import { recall, remember } from "@/app/_ui/browser-store";
import { Notice } from "@/app/_ui/notice";
import { counted } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";
import { followsRanking, parseCost } from "./costs";
import { LoadBars } from "./load-bars";

export interface LoadCalculatorProps {
  memberId: string;
  memberCount: number;
  chores: Terms["chores"];
  tiers: number[][];
  bundle: number[];
}

/** What she typed, by chore id, so that it is there again in the next round. */
const entriesSchema = z.record(z.string(), z.string());
const ANY_BLANK = "blank";

export function LoadCalculator({
  memberId,
  memberCount,
  chores,
  tiers,
  bundle,
}: LoadCalculatorProps): ReactNode {
  const key = `costs/${memberId}`;
  const [entries, setEntries] = useState(() => recall(key, entriesSchema) ?? {});
  const costs = useMemo(
    () => chores.flatMap(({ id }) => parseCost(entries[id]?.trim() || entries[ANY_BLANK] || "") ?? []),
    [chores, entries],
  );
  const fields = [
    [ANY_BLANK, "Any left blank"] as const,
    ...new Map(
      tiers
        .flat()
        .flatMap((chore) => (chores[chore] ? [[chores[chore].id, chores[chore].name] as const] : [])),
    ),
  ];

  function enter(id: string, text: string): void {
    const changed = { ...entries, [id]: text };
    setEntries(changed);
    remember(key, changed);
  }

  return (
    <div className="stack">
      <p className="text-muted">Give each chore minutes or points. The numbers stay in this browser.</p>
      <div className="grid max-h-160 gap-x-8 gap-y-2 overflow-y-auto p-1 sm:grid-cols-2">
        {fields.map(([id, name]) => {
          const text = entries[id] ?? "";
          const invalid = text.trim() !== "" && parseCost(text) === null;
          return (
            <label key={id} className="flex items-center justify-between gap-3">
              <span>
                <bdi className={id === ANY_BLANK ? "text-muted" : ""}>{name}</bdi>
                {invalid && <span className="text-danger block text-sm">Use a number such as 20 or 1.5</span>}
              </span>
              <input
                inputMode="decimal"
                autoComplete="off"
                className="input w-20 shrink-0 text-end"
                aria-invalid={invalid}
                value={text}
                onChange={(event) => enter(id, event.target.value)}
              />
            </label>
          );
        })}
      </div>
      {costs.length < chores.length ? (
        <Notice>Still without a number: {counted(chores.length - costs.length, "chore")}.</Notice>
      ) : (
        <>
          <LoadBars costs={costs} bundle={bundle} memberCount={memberCount} />
          {!followsRanking(costs, tiers) && (
            <Notice>
              These numbers say more than your ranking did, or something else. The draw saw only the ranking,
              so its guarantee may not hold for them.
            </Notice>
          )}
        </>
      )}
    </div>
  );
}
