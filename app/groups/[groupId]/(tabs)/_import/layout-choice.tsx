import type { ReactNode } from "react";
import { SelectField } from "@/app/_ui/forms/field";
import { columnLetter } from "@/lib/files/tables/cells";
import { KINDS, type ListKind, type RowField } from "./kinds";
import type { Layout, Preview } from "./preview";

interface LayoutChoiceProps {
  kind: ListKind;
  preview: Preview;
  onChange: (layout: Layout) => void;
}

export function LayoutChoice({ kind, preview: { layout, sample }, onChange }: LayoutChoiceProps): ReactNode {
  const { headerRow, columns } = layout;
  const below = sample.slice(headerRow ?? 0);
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  const titles = Array.from({ length: width }, (_, column) => {
    const top = below.find(({ cells }) => cells[column])?.cells[column];
    return `${columnLetter(column)}: ${top ?? "(empty)"}`;
  });

  function assign(field: RowField, value: string): void {
    const column = value === "" ? undefined : Number(value);
    const others = Object.entries(columns).filter(([other, held]) => other !== field && held !== column);
    onChange({
      headerRow,
      columns: Object.fromEntries(column === undefined ? others : [...others, [field, column]]),
    });
  }

  return (
    <div className="grid grid-cols-2 gap-3">
      <div className="col-span-full">
        <SelectField
          name="headerRow"
          label="Headings"
          value={headerRow ?? ""}
          onChange={({ target }) =>
            onChange({ columns, headerRow: target.value === "" ? null : Number(target.value) })
          }
        >
          <option value="">None: every row counts</option>
          {sample.map(({ line, cells }, index) => (
            <option key={index} value={index}>
              Line {line}: {cells.filter(Boolean).slice(0, 4).join(", ")}
            </option>
          ))}
        </SelectField>
      </div>
      {KINDS[kind].fields.map(({ field, label }) => (
        <SelectField
          key={field}
          name={field}
          label={label}
          value={columns[field] ?? ""}
          onChange={({ target }) => assign(field, target.value)}
        >
          <option value="">{field === "name" ? "Choose a column" : "No column"}</option>
          {titles.map((title, column) => (
            <option key={column} value={column}>
              {title}
            </option>
          ))}
        </SelectField>
      ))}
    </div>
  );
}
