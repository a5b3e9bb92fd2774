"use client";

import { type ReactNode, useId, useRef } from "react";
import { useHydrated } from "../use-hydrated";
import type { ActionResult } from "./actions";
import { Form, SubmitButton } from "./form";

interface ConfirmButtonProps {
  label: ReactNode;
  className?: string;
  question: ReactNode;
  /** What will happen, and any fields that the action needs. */
  children: ReactNode;
  confirm: string;
  danger?: boolean;
  action: (form: FormData) => Promise<ActionResult<unknown>>;
}

/** A button for what cannot be undone: it asks first. */
export function ConfirmButton({
  label,
  className = "button",
  question,
  children,
  confirm,
  danger = false,
  action,
}: ConfirmButtonProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  const hydrated = useHydrated();
  return (
    <>
      <button
        type="button"
        className={className}
        disabled={!hydrated}
        onClick={() => dialog.current?.showModal()}
      >
        {label}
      </button>
      <dialog
        ref={dialog}
        aria-labelledby={headingId}
        className="card text-ink m-auto w-[min(28rem,calc(100vw-2rem))] backdrop:bg-[#0009]"
      >
        <Form action={action} onSuccess={() => dialog.current?.close()}>
          <h2 id={headingId}>{question}</h2>
          <div className="stack">{children}</div>
          <div className="flex flex-wrap justify-end gap-2">
            <button type="button" className="button" onClick={() => dialog.current?.close()}>
              Go back
            </button>
            <SubmitButton className={`button ${danger ? "button-danger" : "button-primary"}`}>
              {confirm}
            </SubmitButton>
          </div>
        </Form>
      </dialog>
    </>
  );
}
