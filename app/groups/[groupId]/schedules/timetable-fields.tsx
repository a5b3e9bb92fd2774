"use client";

import type { ReactNode } from "react";
import { Field, SelectField } from "@/app/_ui/forms/field";
import { counted } from "@/app/_ui/words";
import { addDays } from "@/lib/common/days";
import { type Cadence, CADENCES, MOST_DAYS_TO_RANK } from "@/lib/schedules/selection";
import type { Timetable } from "@/lib/schedules/settings";
import { CADENCE_WORDS } from "./schedule-words";

interface TimetableFieldsProps {
  timetable: Timetable;
  onChange: (changes: Partial<Timetable>) => void;
}

function closingDay({ every, opensOn }: Timetable, days: number): string {
  const after = days === 0 ? "The same day" : `${counted(days, "day")} later`;
  if (every === "month" || !/^2\d{3}-/.test(opensOn)) return after;
  const weekday = new Date(addDays(opensOn, days)).toLocaleDateString("en", {
    weekday: "short",
    timeZone: "UTC",
  });
  return `${after} (${weekday})`;
}

export function TimetableFields({ timetable, onChange }: TimetableFieldsProps): ReactNode {
  const { every, opensOn, opensAt, closesAfterDays, closesAt, startsAfterDays } = timetable;
  const lateInMonth = every === "month" && Number(opensOn.slice(-2)) > 28;

  function changeCadence(cadence: Cadence): void {
    onChange({ every: cadence, closesAfterDays: Math.min(closesAfterDays, MOST_DAYS_TO_RANK[cadence]) });
  }

  return (
    <>
      <SelectField
        name="every"
        label="How often"
        value={every}
        onChange={({ target }) => changeCadence(target.value as Cadence)}
      >
        {CADENCES.map((cadence) => (
          <option key={cadence} value={cadence}>
            {CADENCE_WORDS[cadence]}
          </option>
        ))}
      </SelectField>
      <div className="grid grid-cols-[3fr_2fr] gap-x-3 gap-y-4">
        <Field
          name="opensOn"
          label="Ranking first opens on"
          hint={lateInMonth && "A month without that day uses its last."}
          type="date"
          min="2000-01-01"
          max="2999-12-31"
          required
          defaultValue={opensOn}
          onChange={({ target }) => onChange({ opensOn: target.value })}
        />
        <Field
          name="opensAt"
          label="Opens at"
          type="time"
          required
          defaultValue={opensAt}
          onChange={({ target }) => onChange({ opensAt: target.value })}
        />
        <SelectField
          name="closesAfterDays"
          label="Ranking closes"
          value={closesAfterDays}
          onChange={({ target }) => onChange({ closesAfterDays: Number(target.value) })}
        >
          {Array.from({ length: MOST_DAYS_TO_RANK[every] + 1 }, (_, days) => (
            <option key={days} value={days}>
              {closingDay(timetable, days)}
            </option>
          ))}
        </SelectField>
        <Field
          name="closesAt"
          label="Closes at"
          type="time"
          required
          defaultValue={closesAt}
          onChange={({ target }) => onChange({ closesAt: target.value })}
        />
      </div>
      <SelectField
        name="startsAfterDays"
        label="The chores start"
        hint={
          every === "month" &&
          "Around the end of a month they may wait a few days, to start on one date every month."
        }
        value={startsAfterDays}
        onChange={({ target }) => onChange({ startsAfterDays: target.value === "0" ? 0 : 1 })}
      >
        <option value={1}>The day after the draw</option>
        <option value={0}>On the day of the draw</option>
      </SelectField>
    </>
  );
}
