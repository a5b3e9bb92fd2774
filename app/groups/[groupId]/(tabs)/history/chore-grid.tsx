import type { ReactNode } from "react";

interface ChoreGridProps<Column> {
  title: string;
  note: string;
  chores: { id: string; name: string }[];
  columns: Column[];
  heading: (column: Column) => ReactNode;
  cell: (column: Column, choreId: string) => ReactNode;
}

/** A table with a row for each chore. On a narrow screen the columns scroll past the chores' names. */
export function ChoreGrid<Column extends { id: string }>({
  title,
  note,
  chores,
  columns,
  heading,
  cell,
}: ChoreGridProps<Column>): ReactNode {
  return (
    <div className="card flex flex-col gap-3">
      <div>
        <h3>{title}</h3>
        <p className="hint">{note}</p>
      </div>
      <div role="region" aria-label={title} tabIndex={0} className="relative overflow-x-auto">
        <table aria-label={title} className="w-full text-sm">
          <thead>
            <tr>
              <th scope="col" className="bg-card sticky start-0 w-24 min-w-24 sm:w-40">
                <span className="sr-only">Chore</span>
              </th>
              {columns.map((column) => (
                <th key={column.id} scope="col" className="min-w-16 px-1 pb-1 align-bottom font-medium">
                  {heading(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {chores.map((chore) => (
              <tr key={chore.id}>
                <th
                  scope="row"
                  className="bg-card sticky start-0 py-1 pe-2 text-start leading-tight font-medium"
                >
                  <bdi className="line-clamp-3">{chore.name}</bdi>
                </th>
                {columns.map((column) => (
                  <td key={column.id} className="p-0.5 text-center">
                    {cell(column, chore.id)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
