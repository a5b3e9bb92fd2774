"use client";

import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { TextAreaField } from "@/app/_ui/forms/field";
import { usePreview } from "@/app/_ui/forms/use-preview";
import type { UnderstoodLine } from "@/lib/groups/chores/chore-lines";
import { detailsLine } from "../[groupId]/(tabs)/chores/field-words";
import { readChoresAction } from "./actions";

const FIRST_SHOWN = 12;
const MORE_SHOWN = 200;

interface ChoreLinesProps extends Pick<ComponentProps<"textarea">, "rows" | "required" | "placeholder"> {
  label: string;
  text: string;
  onText: (text: string) => void;
  /** The list that it began as, whose lines need no showing back. */
  starter?: string;
}

/** A box for chores, one a line, which shows what it made of each line that holds more than a name. */
export function ChoreLinesField({ text, onText, starter = "", ...area }: ChoreLinesProps): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const given = new Set(starter.split("\n"));
  const lines = text.split("\n");
  const typed = new Set(lines.filter((line) => !given.has(line)));
  const { data } = usePreview<string, UnderstoodLine[]>([...typed].join("\n"), [], async (input) =>
    input === "" ? { ok: true, data: [] } : readChoresAction(input),
  );
  const understood = typed.size === 0 ? [] : data;

  const empty = useEffectEvent(() => onText(""));
  useEffect(() => {
    const form = box.current?.form;
    const onReset = (): void => empty();
    form?.addEventListener("reset", onReset);
    return () => form?.removeEventListener("reset", onReset);
  }, []);

  function keepAsName({ line, asName }: UnderstoodLine): void {
    onText(lines.map((other) => (other === line ? asName : other)).join("\n"));
    box.current?.focus();
  }

  return (
    <>
      <TextAreaField
        ref={box}
        name="chores"
        hint="A name is enough. You can add when and how long: “Bins every Tuesday 10 min”."
        value={text}
        onChange={(event) => onText(event.target.value)}
        {...area}
      />
      <div aria-live="polite" className="flex flex-col gap-1.5 empty:sr-only">
        {understood.length > 0 && (
          <ul aria-label="How your lines were read" className="bg-sunk divide-line divide-y rounded-xl">
            {understood.slice(0, shown).map((entry, index) => (
              <li key={index} className="grid grid-cols-[1fr_auto] items-center ps-3 pb-2.5">
                <bdi className="min-w-0 font-medium">{entry.chore.name}</bdi>
                <button
                  type="button"
                  className="button button-quiet text-sm"
                  aria-label={`Keep as a name: ${entry.line}`}
                  onClick={() => keepAsName(entry)}
                >
                  Keep as a name
                </button>
                <span className={`col-span-2 -mt-1.5 pe-3 text-sm ${entry.fault ? "text-danger" : ""}`}>
                  {entry.fault ?? (detailsLine(entry.chore) || "Once a round")}
                  {entry.chore.repeat?.from && !entry.fault && ` · from ${entry.chore.repeat.from}`}
                </span>
              </li>
            ))}
          </ul>
        )}
        {understood.length > shown && (
          <button
            type="button"
            className="button button-quiet self-start"
            onClick={() => setShown(shown + MORE_SHOWN)}
          >
            Show more ({(understood.length - shown).toLocaleString("en")} left)
          </button>
        )}
      </div>
    </>
  );
}

/** For a group that has chores already. */
export function MoreChores(): ReactNode {
  const [text, setText] = useState("");
  return <ChoreLinesField label="More chores, one a line" text={text} onText={setText} rows={2} required />;
}
