"use client";

import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";

interface PickerProps {
  title: string;
  options: readonly { id: string; name: string }[];
  chosen: readonly string[];
  onChange: (ids: string[]) => void;
}

/** Ticks a subset of the group's chores or members. Folded away, since "all of them" is the usual answer. */
export function Picker({ title, options, chosen, onChange }: PickerProps): ReactNode {
  const ticked = new Set(chosen);
  const all = chosen.length === options.length;
  const count = all ? `all ${options.length}` : `${chosen.length} of ${options.length}`;
  return (
    <Disclosure
      summary={
        <>
          {title} <span className="text-muted font-normal">· {count}</span>
        </>
      }
    >
      <fieldset className="grid max-h-96 gap-x-6 overflow-y-auto sm:grid-cols-2">
        <legend className="sr-only">{title}</legend>
        {options.map(({ id, name }) => (
          <label key={id} className="flex min-h-11 items-center gap-3 px-1">
            <input
              type="checkbox"
              checked={ticked.has(id)}
              onChange={(event) =>
                onChange(event.target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
              }
            />
            <bdi>{name}</bdi>
          </label>
        ))}
      </fieldset>
      <button
        type="button"
        className="button self-start"
        onClick={() => onChange(all ? [] : options.map(({ id }) => id))}
      >
        {all ? "Untick all" : "Tick all"}
      </button>
    </Disclosure>
  );
}
