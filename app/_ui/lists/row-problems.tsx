import type { ReactNode } from "react";
import type { Problem } from "@/lib/files/tables/table";
import { Notice } from "../layout/notice";
import { counted } from "../words";

export const PROBLEMS_SHOWN = 50;

interface RowProblemsProps {
  problems: Problem[];
  /** `problems` need hold only the first few. */
  total: number;
  advice: string;
}

export function RowProblems({ problems, total, advice }: RowProblemsProps): ReactNode {
  if (total === 0) return null;
  return (
    <Notice tone="error">
      <p className="font-medium">
        {counted(total, "problem")}. {advice}
      </p>
      <ul aria-label="Problems" className="mt-2 flex flex-col gap-1">
        {problems.slice(0, PROBLEMS_SHOWN).map(({ line, message }, index) => (
          <li key={index}>
            <span className="font-medium">Line {line}:</span> {message}
          </li>
        ))}
        {total > PROBLEMS_SHOWN && <li>And {(total - PROBLEMS_SHOWN).toLocaleString("en")} more.</li>}
      </ul>
    </Notice>
  );
}
