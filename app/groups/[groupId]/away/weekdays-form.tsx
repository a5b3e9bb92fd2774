"use client";

import { type ReactNode, useState } from "react";
import { SelectField } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import type { Weekday } from "@/lib/common/days";
import type { Member } from "@/lib/groups/members/list-members";
import { setAwayWeekdaysAction } from "./actions";
import { WeekdayChoice } from "./weekday-choice";

interface WeekdaysFormProps {
  groupId: string;
  ownId: string;
  /** Those whose weekdays she may change, herself included. */
  members: Pick<Member, "id" | "name" | "awayWeekdays">[];
}

export function WeekdaysForm({ groupId, ownId, members }: WeekdaysFormProps): ReactNode {
  const [memberId, setMemberId] = useState(ownId);
  const [ticks, setTicks] = useState<Record<string, Weekday[]>>({});
  const chosen = ticks[memberId] ?? members.find(({ id }) => id === memberId)?.awayWeekdays ?? [];
  return (
    <div className="card stack">
      {members.length > 1 && (
        <SelectField
          name="memberId"
          label="Member"
          value={memberId}
          onChange={({ target }) => setMemberId(target.value)}
        >
          {members.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {/* The key keeps one member's "Saved" from standing under another's name. */}
      <Form
        key={memberId}
        action={() => setAwayWeekdaysAction(groupId, memberId, chosen)}
        success="Saved. It counts for every round that opens from now on."
      >
        <WeekdayChoice
          legend="Never there on"
          chosen={chosen}
          onChange={(days) => setTicks({ ...ticks, [memberId]: days })}
        />
        <SubmitButton className="button self-start">Save weekdays</SubmitButton>
      </Form>
    </div>
  );
}
