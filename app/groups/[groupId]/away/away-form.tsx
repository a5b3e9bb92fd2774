"use client";

import Link from "next/link";
import { type ReactNode, useState } from "react";
import { Field, SelectField } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/layout/notice";
import type { Clash } from "@/lib/groups/absences/add-absence";
import { addAbsenceAction } from "./actions";

const DAY = { type: "date", min: "2000-01-01", max: "2999-12-31", required: true };

const WHAT_NOW: Record<Clash["status"], string> = {
  open: "is already open for some of those days, and its members cannot change. Hand the chores over after the draw, or ask an organiser to cancel it and start another.",
  closed: "is being drawn for some of those days. Hand the chores over once it is published.",
  published:
    "has already been drawn for some of those days. Its chores stand until they are handed over or swapped.",
};

interface AwayFormProps {
  groupId: string;
  ownId: string;
  /** Whom an organiser can choose from. A member marks only her own dates. */
  members: { id: string; name: string }[] | null;
}

export function AwayForm({ groupId, ownId, members }: AwayFormProps): ReactNode {
  const [clashes, setClashes] = useState<Clash[]>([]);
  return (
    <div className="card stack">
      <Form
        action={(form) => {
          setClashes([]);
          return addAbsenceAction(groupId, form);
        }}
        onSuccess={setClashes}
        success="Saved. It counts for every round that opens from now on."
        resetOnSuccess
      >
        {members ? (
          <SelectField name="memberId" label="Who" defaultValue={ownId}>
            {members.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
        ) : (
          <input type="hidden" name="memberId" value={ownId} />
        )}
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name="from" label="First day away" {...DAY} />
          <Field name="to" label="Last day away" {...DAY} />
        </div>
        <SubmitButton className="button button-primary self-start">Mark as away</SubmitButton>
      </Form>
      <div aria-live="polite" className="stack empty:sr-only">
        {clashes.map(({ id, title, status }) => (
          <Notice key={id} tone="warning">
            <Link href={`/rounds/${id}`} className="font-semibold underline">
              <bdi>{title}</bdi>
            </Link>{" "}
            {WHAT_NOW[status]}
          </Notice>
        ))}
      </div>
    </div>
  );
}
