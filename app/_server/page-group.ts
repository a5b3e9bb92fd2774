import "server-only";
import { cache } from "react";
import type { Actor } from "@/lib/accounts/actor";
import { getGroup, type Group } from "@/lib/groups/get-group";
import { pageActor } from "./actor";
import { orNotFound } from "./missing";
import type { SearchParams } from "./search-params";

export interface GroupPageProps {
  params: Promise<{ groupId: string }>;
}

/** Read once a request, though a layout and its page both ask. */
export const visibleGroup = cache((actor: Actor, groupId: string): Promise<Group> =>
  orNotFound(getGroup(actor, groupId)),
);

/** The caller and her group, for the page at `/groups/ID/subpath`. */
export async function pageGroup(
  { params }: GroupPageProps,
  subpath: string,
): Promise<{ actor: Actor; group: Group }> {
  const { groupId } = await params;
  const actor = await pageActor(`/groups/${groupId}/${subpath}`);
  return { actor, group: await visibleGroup(actor, groupId) };
}

/** A group's page whose address may hold a search and a page number. */
export interface ListPageProps extends GroupPageProps {
  searchParams: Promise<SearchParams>;
}
