import { type ReactNode, useCallback, useMemo, useState } from "react";
import { Checkbox } from "@/app/_ui/forms/field";
import { Notice } from "@/app/_ui/layout/notice";
import { counted } from "@/app/_ui/words";
import { PILES } from "@/lib/rounds/ballots/sorting";
import { type Edit, movedBy } from "../edits";
import { type Item, search } from "../items";
import { describePlace, PILE_LABELS, type Place, placesOf } from "../places";
import type { RankingState } from "../use-ranking";
import { BulkMoves } from "./bulk-moves";
import { FineOrder } from "./fine-order";
import { PileSorter } from "./pile-sorter";

/** Up to this many rows, there is no search and no bulk move. */
const SHORT_LIST = 25;

function announce(last: Edit | null, items: Item[], places: Map<string, Place>): string {
  if (last?.type === "undo") return "Undone.";
  if (last?.type === "replace") return "The whole ranking was replaced.";
  const ids = movedBy(last);
  const place = places.get(ids[0] ?? "");
  if (!place) return "";
  if (ids.length > 1) return `${counted(ids.length, "chore")} moved to ${PILE_LABELS[place.pile]}.`;
  return `${items.find(({ id }) => id === ids[0])?.name}: ${describePlace(place)}`;
}

interface ChoreListProps {
  items: Item[];
  ranking: RankingState;
  fine: boolean;
}

/** The chores in either view, with search and bulk moves if there are many. */
export function ChoreList({ items, ranking: { sorting, last, edit }, fine }: ChoreListProps): ReactNode {
  const [query, setQuery] = useState("");
  const [newOnly, setNewOnly] = useState(false);
  const [selection, setSelection] = useState<ReadonlySet<string>>(new Set());
  const onSelect = useCallback((id: string): void => {
    setSelection((before) => {
      const after = new Set(before);
      return after.delete(id) ? after : after.add(id);
    });
  }, []);
  const found = useMemo(
    () => search(items, query).filter(({ isNew }) => isNew || !newOnly),
    [items, query, newOnly],
  );
  const places = useMemo(() => placesOf(sorting), [sorting]);
  const long = items.length > SHORT_LIST;
  const View = fine ? FineOrder : PileSorter;
  const which = selection.size > 0 ? "selected" : found.length < items.length ? "matching" : null;
  const ids = selection.size > 0 ? [...selection] : found.map(({ id }) => id);

  return (
    <>
      {long && (
        <search className="card stack p-4">
          <input
            type="search"
            aria-label="Search the chores"
            placeholder={`Search ${counted(items.length, "chore")}`}
            className="input scroll-mb-36"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          {items.some(({ isNew }) => isNew) && (
            <Checkbox checked={newOnly} onChange={(event) => setNewOnly(event.target.checked)}>
              Only new chores
            </Checkbox>
          )}
          <BulkMoves
            label={`Move ${which ? counted(ids.length, `${which} chore`) : `all ${counted(ids.length, "chore")}`} to`}
            ids={ids}
            sorting={sorting}
            onMove={(move) => {
              edit(move);
              setSelection(new Set());
            }}
          />
          <button
            type="button"
            className="link self-start py-1 text-sm disabled:opacity-50"
            disabled={selection.size === 0}
            onClick={() => setSelection(new Set())}
          >
            Clear the selection
          </button>
          <p className="hint">
            {PILES.map(
              (pile) => `${PILE_LABELS[pile]} ${sorting[pile].flat().length.toLocaleString("en")}`,
            ).join(" · ")}
          </p>
          <p role="status" className="sr-only">
            {counted(found.length, "chore")} found
          </p>
        </search>
      )}
      {found.length === 0 ? (
        <Notice>No chore matches that search.</Notice>
      ) : (
        <View
          key={`${newOnly}/${query}`}
          items={found}
          places={places}
          last={last}
          selection={long ? selection : undefined}
          edit={edit}
          onSelect={onSelect}
        />
      )}
      <p role="status" className="sr-only">
        {announce(last, items, places)}
      </p>
    </>
  );
}
