"use client";

import { type ComponentProps, type ReactNode, use } from "react";
import { FormContext } from "./form-context";
import { useHydrated } from "./use-hydrated";

/** Disabled until the form can submit: on a slow phone an earlier tap would reload the page and empty it. */
export function SubmitButton({
  className = "button button-primary",
  disabled,
  ...button
}: ComponentProps<"button">): ReactNode {
  const { pending } = use(FormContext);
  const hydrated = useHydrated();
  return (
    <button
      type="submit"
      className={`${className} aria-busy:opacity-70`}
      disabled={disabled || !hydrated}
      aria-busy={pending}
      {...button}
    />
  );
}
