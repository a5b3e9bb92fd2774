import { type ReactNode, useState } from "react";
import { LocalTime } from "@/app/_ui/dates";
import { Notice } from "@/app/_ui/layout/notice";
import { HashList } from "@/app/_ui/lists/check-list";
import { EveryonesChores } from "@/app/rounds/[roundId]/_parts/everyones-chores";
import type { PublishedRecord, RoundRecord } from "@/lib/audit/record";

interface PickerProps {
  label: string;
  options: string[];
  chosen: number;
  onChoose: (index: number) => void;
}

function Picker({ label, options, chosen, onChoose }: PickerProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <label className="flex flex-col gap-1">
      <span className="hint">{label}</span>
      <select className="input" value={chosen} onChange={({ target }) => onChoose(Number(target.value))}>
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}

function Splits({ record }: { record: PublishedRecord }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const splits = [record.assignments, ...(record.rota?.slice(1) ?? [])];
  const options = splits.map((_, index) => `Split ${index + 1} of ${splits.length}`);
  return (
    <>
      <Picker label="This round is a rota" options={options} chosen={chosen} onChoose={setChosen} />
      <EveryonesChores record={{ ...record, assignments: splits[chosen]! }} />
    </>
  );
}

/** What the files say, so that a reader can see that it is the round and the result she has in mind. */
export function CheckedRounds({ records, ok }: { records: RoundRecord[]; ok: boolean }): ReactNode {
  const [chosen, setChosen] = useState(records.length - 1);
  const record = records[chosen];
  if (!record) return null;
  const { terms, status, endedAt, fingerprint } = record;
  const options = records.map((each) => `${each.sequence}. ${each.terms.round.name}`);
  return (
    <>
      <section aria-labelledby="checked-round" className="stack">
        <h2 id="checked-round">What was checked</h2>
        {!ok && <Notice tone="warning">This is what the file claims. It did not pass the checks.</Notice>}
        <Picker label="Rounds in the archive" options={options} chosen={chosen} onChoose={setChosen} />
        <div className="card stack">
          <div>
            <h3>
              <bdi>{terms.round.name}</bdi>
            </h3>
            <p className="text-muted">
              <bdi>{terms.group.name}</bdi> · {status === "published" ? "Drawn" : "Cancelled"}{" "}
              <LocalTime at={endedAt} withTime />
            </p>
          </div>
          <HashList hashes={{ "Fingerprint, which should be the same for every member": fingerprint }} />
        </div>
      </section>
      {record.status === "published" && <Splits key={chosen} record={record} />}
    </>
  );
}
