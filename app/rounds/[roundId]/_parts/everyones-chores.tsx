import type { ReactNode } from "react";
import type { PublishedRecord } from "@/lib/audit/record";
import { holdersAsDrawn } from "@/lib/rounds/results/holders";
import { HolderList } from "../_duties/holder-list";

/** As the record has them, whatever has changed hands since, and on the days that were planned. */
export function EveryonesChores({ record }: { record: PublishedRecord }): ReactNode {
  return <HolderList holders={holdersAsDrawn(record, record.assignments)} days={record.terms.periods?.[0]} />;
}
