import type { ComponentProps, ReactNode } from "react";

export function Checkbox({ children, ...input }: ComponentProps<"input">): ReactNode {
  return (
    <label className="flex items-start gap-3 py-1">
      <input type="checkbox" className="mt-0.5" {...input} />
      <span>{children}</span>
    </label>
  );
}
