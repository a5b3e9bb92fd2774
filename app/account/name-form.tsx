"use client";

import { type ReactNode, useState } from "react";
import { Checkbox, Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/layout/notice";
import type { NameClash } from "@/lib/people/rename-account";
import { renameAccountAction } from "./actions";

export function NameForm({ name }: { name: string }): ReactNode {
  const [clashes, setClashes] = useState<NameClash[]>([]);
  return (
    <Form action={renameAccountAction} className="card stack" success="Name saved." onSuccess={setClashes}>
      <Field name="name" label="Your name" defaultValue={name} autoComplete="name" required />
      <Checkbox name="inGroups" defaultChecked>
        Use it in my groups too
      </Checkbox>
      <SubmitButton className="button self-start">Save name</SubmitButton>
      <div aria-live="polite" className="stack empty:hidden">
        {clashes.map(({ groupId, groupName, kept, namesake }) => (
          <Notice key={groupId} tone="warning">
            <bdi>{groupName}</bdi> already has someone called <bdi>{namesake}</bdi>, so there you are still{" "}
            <bdi>{kept}</bdi>. Adding an initial would tell you apart.
          </Notice>
        ))}
      </div>
    </Form>
  );
}
