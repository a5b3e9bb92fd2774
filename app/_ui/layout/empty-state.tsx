import type { ReactNode } from "react";

interface EmptyStateProps {
  title: string;
  children?: ReactNode;
  /** The one obvious next step. */
  action?: ReactNode;
}

export function EmptyState({ title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="border-edge flex flex-col items-center gap-2 rounded-2xl border border-dashed px-6 py-10 text-center">
      <p className="font-semibold">{title}</p>
      {children && <p className="text-muted max-w-md">{children}</p>}
      {action && <div className="mt-3">{action}</div>}
    </div>
  );
}
