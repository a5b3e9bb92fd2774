import { listed, ordinal } from "@/app/_ui/words";
import type { PublishedRecord } from "@/lib/audit/record";

interface StepText {
  title: string;
  lines: string[];
}

/** What the mechanism did with the seed, as far as the public record tells. */
export function mechanismSteps({ terms, order, trace, assignments, rota }: PublishedRecord): StepText[] {
  function who(member: number): string {
    return listed([terms.members[member]?.name ?? ""]);
  }
  function what(chores: readonly number[] = []): string {
    return listed(chores.map((chore) => terms.chores[chore]?.name ?? "")) || "nothing";
  }
  const shuffled = { title: "The seed put everyone in order", lines: [`${listed(order.map(who), 30)}.`] };

  switch (terms.mechanism.name) {
    case "consecutive-pick": {
      const lines = order.map(
        (member, turn) => `${ordinal(turn + 1)}: ${who(member)} took ${what(assignments[member])}.`,
      );
      return [shuffled, { title: "Each took their favourites of what was left", lines }];
    }
    case "random-decline": {
      const pool = new Set(trace.pool);
      const dealt = terms.members.map((): number[] => []);
      trace.deal?.forEach((member, chore) => dealt[member]?.push(chore));
      const pooled = (chores: number[] = []): string => what(chores.filter((chore) => pool.has(chore)));
      return [
        {
          title: "The seed dealt the chores",
          lines: dealt.map((chores, member) => `${who(member)} was dealt ${what(chores)}.`),
        },
        {
          title: "The least wanted went to the pool",
          lines: dealt.map((chores, member) => `${who(member)} handed back ${pooled(chores)}.`),
        },
        {
          title: "The pool was shuffled and dealt round",
          lines: order.map((member) => `${who(member)} got ${pooled(assignments[member])}.`),
        },
      ];
    }
    case "rotating-pick":
      return [
        shuffled,
        {
          title: "Everyone picked from every place in the queue",
          lines: [
            "The picking was run once with each person going first. All those picks were then regrouped into as many balanced splits as there are people.",
            rota
              ? "The seed put the splits in order, and that is the rota."
              : "The seed chose one of the splits. The others stay private, since they would give rankings away.",
          ],
        },
      ];
    case "sesqui-round-robin":
    case "round-robin":
      return [
        shuffled,
        {
          title: "They picked one chore at a time",
          lines: [
            "The turns followed a fixed pattern over that order. Who took what at which turn stays private, since it would give rankings away.",
          ],
        },
      ];
  }
}
