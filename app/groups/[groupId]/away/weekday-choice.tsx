import type { ReactNode } from "react";
import { type Weekday, WEEKDAYS } from "@/lib/common/days";
import { WEEKDAY_NAMES } from "@/lib/common/repeat-text";

interface WeekdayChoiceProps {
  legend: string;
  hint?: string;
  chosen: readonly Weekday[];
  onChange: (days: Weekday[]) => void;
}

export function WeekdayChoice({ legend, hint, chosen, onChange }: WeekdayChoiceProps): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{legend}</legend>
      <div className="grid max-w-md grid-cols-7 gap-1">
        {WEEKDAYS.map((day) => (
          <label
            key={day}
            className="choice flex-col items-center gap-1 px-0 py-2 text-sm font-medium whitespace-nowrap"
          >
            {WEEKDAY_NAMES[day].slice(0, 3)}
            <input
              type="checkbox"
              aria-label={WEEKDAY_NAMES[day]}
              checked={chosen.includes(day)}
              onChange={({ target }) =>
                onChange(
                  WEEKDAYS.filter((other) => (other === day ? target.checked : chosen.includes(other))),
                )
              }
            />
          </label>
        ))}
      </div>
      {hint && <p className="hint mt-1.5">{hint}</p>}
    </fieldset>
  );
}
