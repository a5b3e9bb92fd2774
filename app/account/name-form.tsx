"use client";

import { type ReactNode, useState } from "react";
import { Checkbox } from "@/app/_ui/checkbox";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { Notice } from "@/app/_ui/notice";
import { SubmitButton } from "@/app/_ui/submit-button";
import type { NameClash } from "@/lib/accounts/rename-account";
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
