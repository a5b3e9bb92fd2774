import { z } from "zod";
import type { Actor } from "@/lib/accounts/actor";
import { type Chore, storedDetailsSchema } from "@/lib/common/chore-fields";
import { addChores, removeChore, updateChore } from "@/lib/groups/chores/edit-chores";
import { listChores } from "@/lib/groups/chores/list-chores";
import { operation } from "../_http/operation";
import { byId, findById, pageOf, pageQuery, pageSchema } from "../_http/paging";

const fields = { name: z.string(), ...storedDetailsSchema.shape };

export const choreSchema = z.object({ id: z.uuid(), ...fields });

const changeSchema = z.strictObject(fields).partial();

async function getChore(actor: Actor, params: { groupId: string; choreId: string }): Promise<Chore> {
  return findById(await listChores(actor, params.groupId), params.choreId, "chore");
}

export const CHORE_OPERATIONS = [
  operation({
    id: "listChores",
    summary: "A group's chores",
    method: "GET",
    path: "/groups/{groupId}/chores",
    query: pageQuery,
    answer: pageSchema(choreSchema),
    handle: async ({ actor, params, query }) => pageOf(await listChores(actor, params.groupId), query, byId),
  }),
  operation({
    id: "addChores",
    summary: "Add chores, all or none (organisers)",
    method: "POST",
    path: "/groups/{groupId}/chores",
    body: z.strictObject({ chores: z.array(changeSchema.extend({ name: fields.name })).min(1) }),
    status: 201,
    answer: z.object({ items: z.array(choreSchema) }),
    handle: async ({ actor, params, body }) => ({ items: await addChores(actor, params.groupId, body) }),
  }),
  operation({
    id: "getChore",
    summary: "One chore",
    method: "GET",
    path: "/groups/{groupId}/chores/{choreId}",
    answer: choreSchema,
    handle: ({ actor, params }) => getChore(actor, params),
  }),
  operation({
    id: "updateChore",
    summary: "Change a chore for future rounds (organisers)",
    method: "PATCH",
    path: "/groups/{groupId}/chores/{choreId}",
    body: changeSchema,
    answer: choreSchema,
    handle: async ({ actor, params, body }) => {
      const name = body.name ?? (await getChore(actor, params)).name;
      await updateChore(actor, params.groupId, params.choreId, { ...body, name });
      return getChore(actor, params);
    },
  }),
  operation({
    id: "removeChore",
    summary: "Remove a chore from future rounds (organisers)",
    method: "DELETE",
    path: "/groups/{groupId}/chores/{choreId}",
    handle: ({ actor, params }) => removeChore(actor, params.groupId, params.choreId),
  }),
];
