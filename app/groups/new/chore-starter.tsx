"use client";

import { type ReactNode, useState } from "react";
import { ChoreLinesField } from "./chore-lines-field";

export interface StarterText {
  id: string;
  label: string;
  text: string;
}

interface ChoreStarterProps {
  starters: StarterText[];
  initial: string;
  required?: boolean;
}

/** Keeps what was typed into each list, so that a look at another loses nothing. */
export function ChoreStarter({ starters, initial, required }: ChoreStarterProps): ReactNode {
  const [chosen, setChosen] = useState(initial);
  const [texts, setTexts] = useState(Object.fromEntries(starters.map(({ id, text }) => [id, text])));
  const text = texts[chosen] ?? "";
  const starter = starters.find(({ id }) => id === chosen)?.text;
  return (
    <>
      <fieldset>
        <legend className="mb-1.5 font-medium">Start from a list</legend>
        <div className="grid grid-cols-2 gap-2">
          {starters.map(({ id, label }) => (
            <label key={id} className="choice items-center gap-2 p-3 font-medium">
              <input
                type="radio"
                name="starter"
                value={id}
                checked={id === chosen}
                onChange={() => setChosen(id)}
              />
              {label}
            </label>
          ))}
        </div>
      </fieldset>
      <ChoreLinesField
        label="Chores, one a line"
        placeholder={"Dishes daily 20 min\nBins every Tuesday\nClean the bathroom"}
        rows={starter ? 12 : 5}
        text={text}
        onText={(typed) => setTexts({ ...texts, [chosen]: typed })}
        {...{ starter, required }}
      />
    </>
  );
}
