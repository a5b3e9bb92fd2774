import { choreDetailsSchema, type ChoreInput } from "../../common/chore-fields.ts";
import { durationText } from "../../common/days.ts";
import { LIMITS } from "../../common/limits.ts";
import { fullRepeatText } from "../../common/repeat-text.ts";
import { isWeekday, readChoreWords } from "../../files/lists/chore-words.ts";
import { readPastedList } from "../names.ts";

/** The ways to write a count. A sign with a number on each side is a size, as in "4x4" and "2 x 4". */
const COUNTED = [
  /^(?<name>.+?) ?\([x×] ?(?<count>\d+)\)$/u,
  /^(?<name>.+?) ?\((?<count>\d+) ?[x×]\)$/u,
  /^(?<name>.*[^\d ])(?: [xX] | ?× ?)(?<count>\d+)$/u,
  // Small letters only: "BMW X5" is a name.
  /^(?<name>.+) [x×](?<count>\d+)$/u,
  /^(?<name>.+) (?<count>\d+)[x×]$/u,
  /^(?<count>\d+) ?(?:[xX] |× ?)(?<name>[^\d ].*)$/u,
];

function readCount(text: string): ChoreInput | undefined {
  for (const pattern of COUNTED) {
    const { name, count } = pattern.exec(text)?.groups ?? {};
    if (name && count) return { name, count: Number(count) };
  }
  return undefined;
}

/** No name ends so, which means that the words after it are its own: "Shop for Sunday", "Dinner for 4 people". */
const UNFINISHED =
  /(?:^| )(?:the|an|and|or|&|for|of|to|at|by|from|with|until|till|before|after|every|each|other|except|not|next|this|first|second|third|fourth|last|\d(?:st|nd|rd|th))$|^a$|\([^)]*$/i;

/** Whether words that could be details are more likely the end of the name. */
function belongsToName(name: string, gap: string, ending: string): boolean {
  // "Taco Tuesday", "Thank everyone"
  const isLoneWord = (isWeekday(ending) && !/days$/i.test(ending)) || /^every(?:one|body)$/i.test(ending);
  const cutsDays = isWeekday(name.split(" ").at(-1)!) && isWeekday(ending.split(/[ ,]/)[0]!);
  const isFlatNumber = /^\d+H\b/.test(ending);
  return (isLoneWord && gap === " ") || cutsDays || isFlatNumber || UNFINISHED.test(name);
}

/** The longest ending that is understood, and the name before it. */
function readEnding(text: string): ChoreInput | undefined {
  for (const { index, 0: gap } of text.matchAll(/[,;:]? (?:[-–—·] )?/g)) {
    const [name, ending] = [text.slice(0, index), text.slice(index + gap.length)];
    if (name === "" || belongsToName(name, gap, ending)) continue;
    const details = readChoreWords(ending);
    // A count alone is for `readCount`, which knows it from a size.
    if (details && (Object.keys(details).join() !== "count" || /^\S+ times$|^twice$/i.test(ending)))
      return { name, ...details };
  }
  return undefined;
}

function readLine(line: string): ChoreInput {
  // Too long to be a name in any case, and so not worth searching.
  if (line.length > 4 * LIMITS.nameLength) return { name: line };
  const [, quoted, rest] = /^["“„](.+)["”“],?(?: (.+))?$/u.exec(line) ?? [];
  const afterQuote = quoted && (rest ? readChoreWords(rest) : {});
  if (quoted && afterQuote) return { name: quoted, ...afterQuote };

  const counted = readCount(line);
  const worded = readEnding(counted?.name ?? line);
  if (counted) return worded && worded.count === undefined ? { ...counted, ...worded } : counted;
  return worded ?? { name: line };
}

/** Chores typed or pasted one a line, such as "Dishes daily 20 min". A name in quotation marks is taken as it is. */
export function readChoreList(text: string): ChoreInput[] {
  return readPastedList(text).map(readLine);
}

export function writeChoreList(chores: readonly ChoreInput[]): string {
  const lines = chores.map(({ name, count = 1, repeat, minutes, people = 1 }) =>
    [
      name,
      repeat ? fullRepeatText(repeat, count) : count > 1 && `x ${count}`,
      minutes && durationText(minutes),
      people !== 1 && (people === "everyone" ? people : `${people} people`),
    ]
      .filter(Boolean)
      .join(" "),
  );
  return lines.join("\n");
}

/** A typed line that holds more than a name, for showing back. */
export interface UnderstoodLine {
  line: string;
  chore: ChoreInput;
  /** Why it would be refused. */
  fault?: string;
  /** The line to put in its place if all of it is the name. */
  asName: string;
}

export function understoodLines(text: string): UnderstoodLine[] {
  const lines = [...new Set(text.split(/\r?\n/))].slice(0, LIMITS.choresPerGroup);
  return lines.flatMap((line) =>
    readPastedList(line).flatMap((entry) => {
      const chore = readLine(entry);
      if (Object.keys(chore).length === 1) return [];
      const fault = choreDetailsSchema.safeParse(chore).error?.issues[0]?.message;
      return { line, chore, asName: `"${entry}"`, ...(fault && { fault }) };
    }),
  );
}
