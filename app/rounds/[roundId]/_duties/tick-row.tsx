"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { type ReactNode, startTransition, useOptimistic, useState } from "react";
import { refreshSoon } from "@/app/_ui/auto-refresh";
import { type ActionFailure, callAction } from "@/app/_ui/forms/actions";
import { FailureNotice } from "@/app/_ui/layout/notice";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { OwnDuty } from "@/lib/duties/batches";
import { tick } from "./actions";

interface TickRowProps {
  roundId: string;
  duty: Pick<OwnDuty, "id" | "name" | "note" | "done">;
  /** A heading shows it. Here it tells like rows apart for a screen reader. */
  day: string | null;
  marks?: string;
  /** An offer of it waits for an answer. */
  offered: boolean;
}

export function TickRow({ roundId, duty, day, marks, offered }: TickRowProps): ReactNode {
  // What the server has accepted stands until the page's own data changes.
  const [saved, setSaved] = useState({ served: duty.done, done: duty.done });
  if (saved.served !== duty.done) setSaved({ served: duty.done, done: duty.done });
  const [done, showDone] = useOptimistic(saved.done);
  const router = useRouter();
  const [failure, setFailure] = useState<ActionFailure | null>(null);
  const hydrated = useHydrated();

  function save(ticked: boolean): void {
    setFailure(null);
    startTransition(async () => {
      showDone(ticked);
      const result = await callAction(() => tick(duty.id, ticked));
      if (result.ok) {
        setSaved(({ served }) => ({ served, done: ticked }));
        return refreshSoon(router);
      }
      const unreached = result.code === "unavailable";
      setFailure({ ...result, error: `Not saved. ${unreached ? "Try again in a moment." : result.error}` });
    });
  }

  return (
    <li>
      <div className="flex items-center gap-1 pe-2">
        <label
          className={`row relative min-w-0 grow cursor-pointer justify-start pe-0 ${day ? "py-1.5" : ""}`}
        >
          <input
            type="checkbox"
            className="size-6"
            checked={done}
            disabled={!hydrated}
            onChange={(event) => save(event.target.checked)}
          />
          <span className="min-w-0">
            <bdi className={done ? "text-muted line-through" : "font-medium"}>{duty.name}</bdi>
            {day && <span className="sr-only">, {day}</span>}
            {marks && <span className="hint block first-letter:uppercase">{marks}</span>}
            {duty.note && (
              <span dir="auto" className="hint block">
                {duty.note}
              </span>
            )}
          </span>
        </label>
        {!done && offered && <span className="badge me-2">Offered</span>}
        {!done && !offered && (
          <Link
            href={`/rounds/${roundId}/hand-over/${duty.id}`}
            prefetch={false}
            aria-label={`Hand over ${duty.name}${day ? `, ${day}` : ""}`}
            className="button button-quiet text-sm"
          >
            Hand over
          </Link>
        )}
      </div>
      {failure && (
        <div className="px-3 pb-3">
          <FailureNotice failure={failure} />
        </div>
      )}
    </li>
  );
}
