import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { signOutAction } from "./actions";

/** Families share devices, so a link may open under somebody else's account. */
export function NotYou({ name, next }: { name: string; next: string }): ReactNode {
  return (
    <Form action={signOutAction.bind(null, next)} className="text-muted text-center">
      You are signed in as <bdi>{name}</bdi>.{" "}
      <SubmitButton className="link py-1">Not you? Sign out</SubmitButton>
    </Form>
  );
}
