import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className="size-7 shrink-0">
      <rect width="32" height="32" rx="9" className="fill-accent" />
      <path
        d="M9.5 12.5h13M9.5 19.5h13"
        strokeWidth="3.5"
        strokeLinecap="round"
        className="stroke-on-accent"
      />
    </svg>
  );
}
