import type { ReactNode } from "react";
import type { PublishedRecord } from "@/lib/audit/record";
import { holdersAsDrawn } from "@/lib/rounds/results/holders";
import { HolderList } from "../_duties/holder-list";

/** As the record has them, whatever has changed hands since. */
export function EveryonesChores({ record }: { record: PublishedRecord }): ReactNode {
  return <HolderList holders={holdersAsDrawn(record, record.assignments)} />;
}
