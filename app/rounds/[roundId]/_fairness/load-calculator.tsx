import { type ReactNode, useMemo, useState } from "react";
import { z } from "zod";
import { recall, remember } from "@/app/_ui/browser-store";
import { Notice } from "@/app/_ui/layout/notice";
import { counted } from "@/app/_ui/words";
import type { Guarantee } from "@/lib/allocation/types";
import type { Terms } from "@/lib/audit/terms";
import { mismatchOf, parseCost } from "./costs";
import { LoadBars } from "./load-bars";
import { PromiseNotice } from "./promise-notice";

export interface LoadCalculatorProps {
  memberId: string;
  memberCount: number;
  chores: Terms["chores"];
  tiers: number[][];
  bundle: number[];
  ranked: boolean;
  /** What the round promised her, if anything. */
  limit: Guarantee["fraction"];
  unequalShares: boolean;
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
  ranked,
  limit,
  unequalShares,
}: LoadCalculatorProps): ReactNode {
  const key = `costs/${memberId}`;
  const [entries, setEntries] = useState(() => recall(key, entriesSchema) ?? {});
  const costs = useMemo(
    () => chores.flatMap(({ id }) => parseCost(entries[id]?.trim() || entries[ANY_BLANK] || "") ?? []),
    [chores, entries],
  );
  const mismatch = mismatchOf(costs, tiers);
  const fields = [
    [ANY_BLANK, "Any left blank"] as const,
    ...new Map(
      tiers
        .flat()
        .flatMap((chore) =>
          chores[chore] ? [[chores[chore].id, chores[chore].copyOf ?? chores[chore].name] as const] : [],
        ),
    ),
  ];

  function enter(id: string, text: string): void {
    const changed = { ...entries, [id]: text };
    setEntries(changed);
    remember(key, changed);
  }

  return (
    <div className="stack">
      <p className="text-muted">
        {chores[0]?.minutes
          ? "Give each chore points for how much you mind doing it once, its length included."
          : "Give each chore minutes or points."}{" "}
        The numbers stay in this browser.
      </p>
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
          {limit && mismatch && (
            <PromiseNotice limit={limit} mismatch={mismatch} chores={chores} ranked={ranked} />
          )}
          {unequalShares && (
            <Notice>
              Shares in this round were unequal, but these bars compare your load with an equal part.
            </Notice>
          )}
          <LoadBars costs={costs} bundle={bundle} memberCount={memberCount} />
        </>
      )}
    </div>
  );
}
