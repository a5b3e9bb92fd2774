import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import { counted } from "@/app/_ui/words";
import type { NameFault } from "@/lib/groups/names";

const LABELS: Record<NameFault, string> = {
  blank: "Blank name",
  garbled: "Name may show wrongly",
  twin: "Looks like another name",
};

export function NameFaultBadge({ fault }: { fault: NameFault | undefined }): ReactNode {
  return fault && <span className="badge bg-danger-soft text-danger">{LABELS[fault]}</span>;
}

/** For organisers, above the list. `children` may add a link. */
export function NameFaultsNotice({ count, children }: { count: number; children?: ReactNode }): ReactNode {
  if (count === 0) return null;
  return (
    <Notice tone="warning">
      {counted(count, "name is", "names are")} hard to read or to tell apart. Open{" "}
      {count === 1 ? "the" : "each"} marked one and type a clearer name. {children}
    </Notice>
  );
}
