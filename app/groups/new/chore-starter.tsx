"use client";

import { type ReactNode, useState } from "react";
import { TextAreaField } from "@/app/_ui/forms/field";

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
      <TextAreaField
        name="chores"
        label="Chores, one a line"
        hint="A week’s worth. “x 7” means seven turns to share out. You can change it all later."
        placeholder={"Dishes x 7\nTake out the bins\nClean the bathroom"}
        rows={starters.find(({ id }) => id === chosen)?.text ? 10 : 5}
        value={text}
        onChange={(event) => setTexts({ ...texts, [chosen]: event.target.value })}
        required={required}
      />
    </>
  );
}
