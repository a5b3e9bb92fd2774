import type { Terms } from "@/lib/audit/terms";
import type { Sorting } from "./sorting";

export interface ViewProps {
  chores: Terms["chores"];
  sorting: Sorting;
  onChange: (sorting: Sorting) => void;
}
