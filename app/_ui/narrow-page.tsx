import type { ReactNode } from "react";

/** A page that is one short form. */
export function NarrowPage({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto flex w-full max-w-md flex-col gap-6 sm:pt-6">{children}</div>;
}
