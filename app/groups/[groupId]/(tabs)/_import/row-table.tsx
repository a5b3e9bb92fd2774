import { type ReactNode, useState } from "react";
import { tidyLine } from "@/lib/common/input";
import { KINDS, type ListKind, type Row } from "./kinds";

const FIRST_ROWS = 8;
const MORE_ROWS = 200;

/** The rows as they were understood. */
export function RowTable({ kind, rows }: { kind: ListKind; rows: Row[] }): ReactNode {
  const [shown, setShown] = useState(FIRST_ROWS);
  const fields = KINDS[kind].fields.filter(({ field }) => rows.some((row) => field in row));
  return (
    <div className="flex flex-col gap-1">
      <div
        role="region"
        aria-label="Preview"
        tabIndex={0}
        className="border-line bg-card overflow-x-auto rounded-2xl border"
      >
        <table className="w-full text-sm wrap-normal">
          <thead>
            <tr>
              {fields.map(({ field, label }) => (
                <th key={field} scope="col" className="px-4 py-2 text-start">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, shown).map((row, index) => (
              <tr key={index} className="border-line border-t">
                {fields.map(({ field }) => (
                  <td key={field} className="px-4 py-2 align-top">
                    <bdi>
                      {field === "share" && row.share ? `${row.share}%` : tidyLine(String(row[field] ?? ""))}
                    </bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > shown && (
        <button
          type="button"
          className="button button-quiet self-start"
          onClick={() => setShown(shown + MORE_ROWS)}
        >
          Show more ({(rows.length - shown).toLocaleString("en")} left)
        </button>
      )}
    </div>
  );
}
