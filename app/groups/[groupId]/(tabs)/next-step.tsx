import Link from "next/link";
import type { ReactNode } from "react";

interface NextStepProps {
  groupId: string;
  choreCount: number;
  memberCount: number;
}

function stepFor({ choreCount, memberCount }: NextStepProps): {
  prompt: string;
  label: string;
  path: string;
} {
  if (choreCount === 0) return { prompt: "What needs doing?", label: "Next: chores", path: "chores" };
  if (memberCount < 2) return { prompt: "Who shares these chores?", label: "Next: members", path: "members" };
  return { prompt: "Ready to split the chores?", label: "Start a round", path: "rounds/new" };
}

/** Leads an organiser on from a list that she has filled. */
export function NextStep(props: NextStepProps): ReactNode {
  const { prompt, label, path } = stepFor(props);
  return (
    <div className="row bg-accent-soft rounded-2xl">
      <p className="font-medium">{prompt}</p>
      <Link href={`/groups/${props.groupId}/${path}`} className="button button-primary">
        {label}
      </Link>
    </div>
  );
}
