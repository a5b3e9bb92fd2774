import type { ReactNode } from "react";
import type { RowProps } from "./view-props";

export function ChoreLabel({ item, selected, onSelect }: Omit<RowProps, "edit">): ReactNode {
  const { id, name, note, about, isNew } = item;
  const words = (
    <span className="min-w-0">
      <bdi className="me-1 font-medium">{name}</bdi>
      <span id={`about-${id}`}>
        {about && (
          <>
            {" "}
            <span className="hint inline-block">{about}</span>
          </>
        )}{" "}
        {isNew && <span className="badge badge-warn">New</span>}
        {note && (
          <span dir="auto" className="hint block">
            {note}
          </span>
        )}
      </span>
    </span>
  );
  if (selected === undefined) return <div className="min-w-0 grow">{words}</div>;
  return (
    <label className="flex min-h-8 min-w-0 grow cursor-pointer items-center gap-3">
      <input
        type="checkbox"
        aria-label={`Select ${name}`}
        className="scroll-mb-36"
        checked={selected}
        onChange={() => onSelect(id)}
      />
      {words}
    </label>
  );
}
