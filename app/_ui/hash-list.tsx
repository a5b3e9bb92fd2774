import type { ReactNode } from "react";

export function HashList({ hashes }: { hashes: Record<string, string> }): ReactNode {
  return (
    <dl className="flex flex-col gap-2">
      {Object.entries(hashes).map(([label, hash]) => (
        <div key={label}>
          <dt className="hint">{label}</dt>
          <dd className="font-mono text-sm break-all">{hash}</dd>
        </div>
      ))}
    </dl>
  );
}
