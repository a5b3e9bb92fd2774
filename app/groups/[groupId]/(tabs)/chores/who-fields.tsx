import { type ReactNode, useMemo, useState } from "react";
import { Checkbox, SelectField } from "@/app/_ui/forms/field";
import { SearchablePages } from "@/app/_ui/lists/searchable-pages";
import { listed } from "@/app/_ui/words";
import type { Chore } from "@/lib/common/chore-fields";
import { FIELD_LABELS } from "./field-words";

interface WhoFieldsProps {
  chore: Chore;
  memberNames: Map<string, string>;
}

/** So few are quicker to tick one by one. */
const FEW = 8;

function nameOf([, name]: [string, string]): string {
  return name;
}

/** Sends `pinnedToId`, and `onlyIds` as JSON, since the ticks of other pages are not in the form. */
export function WhoFields({ chore, memberNames }: WhoFieldsProps): ReactNode {
  const [isLimited, setLimited] = useState(chore.onlyIds !== null);
  const [ticked, setTicked] = useState(new Set(chore.onlyIds));
  const members = useMemo(() => [...memberNames], [memberNames]);
  const able = members.filter(([id]) => ticked.has(id));

  function tick(ids: string[], isOn: boolean): void {
    const next = new Set(ticked);
    for (const id of ids) next[isOn ? "add" : "delete"](id);
    setTicked(next);
  }

  return (
    <>
      <input type="hidden" name="onlyIds" value={JSON.stringify(isLimited ? able.map(([id]) => id) : null)} />
      {/* The hidden field comes first, so it is the one that is read. This one shows what is wrong with it. */}
      <SelectField
        name="onlyIds"
        label={FIELD_LABELS.onlyIds}
        value={isLimited ? "some" : ""}
        onChange={({ target }) => setLimited(target.value !== "")}
      >
        <option value="">Anybody</option>
        <option value="some">Only some people</option>
      </SelectField>
      {isLimited && (
        <fieldset className="border-line flex min-w-0 flex-col gap-2 rounded-xl border p-3">
          <legend className="sr-only">Those who can do it</legend>
          <SearchablePages items={members} label="Find a member" textOf={nameOf}>
            {(page, found) => (
              <>
                <div className="grid max-h-64 gap-x-4 overflow-y-auto p-1 sm:grid-cols-2">
                  {page.map(([id, name]) => (
                    <Checkbox
                      key={id}
                      checked={ticked.has(id)}
                      onChange={({ target }) => tick([id], target.checked)}
                    >
                      <bdi>{name}</bdi>
                    </Checkbox>
                  ))}
                </div>
                {members.length > FEW && (
                  <>
                    <div className="-ms-2 flex flex-wrap">
                      {[true, false].map((isOn) => (
                        <button
                          key={String(isOn)}
                          type="button"
                          className="button button-quiet"
                          onClick={() =>
                            tick(
                              found.map(([id]) => id),
                              isOn,
                            )
                          }
                        >
                          {isOn ? "Tick" : "Untick"} all {found.length.toLocaleString("en")}
                        </button>
                      ))}
                    </div>
                    <p role="status" className="hint">
                      {able.length > 0 ? `Ticked: ${listed(able.map(nameOf), 5)}.` : "Nobody is ticked."}
                    </p>
                  </>
                )}
              </>
            )}
          </SearchablePages>
        </fieldset>
      )}
      <SelectField
        name="pinnedToId"
        label={FIELD_LABELS.pinnedToId}
        hint="A pinned chore is always theirs, unless they are away."
        defaultValue={chore.pinnedToId ?? ""}
      >
        <option value="">Nobody: the draw decides</option>
        {members.map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </SelectField>
    </>
  );
}
