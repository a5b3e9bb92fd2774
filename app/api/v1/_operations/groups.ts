import { z } from "zod";
import { createGroup } from "@/lib/groups/create-group";
import { getGroup, listGroups } from "@/lib/groups/get-group";
import { deleteGroup, groupNameSchema, timeZoneSchema, updateGroup } from "@/lib/groups/group-settings";
import { leaveGroup } from "@/lib/groups/members/lose-seat";
import { roleSchema } from "@/lib/groups/members/member-details";
import { operation } from "../_http/operation";
import { byId, pageOf, pageQuery, pageSchema } from "../_http/paging";

export const groupSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  timeZone: z.string(),
  seat: z.object({ id: z.uuid(), name: z.string(), role: roleSchema }).describe("The caller as a member."),
});

const newGroupSchema = z.strictObject({ name: groupNameSchema, timeZone: timeZoneSchema.optional() });

export const GROUP_OPERATIONS = [
  operation({
    id: "listGroups",
    summary: "The caller's groups",
    method: "GET",
    path: "/groups",
    query: pageQuery,
    answer: pageSchema(groupSchema),
    handle: async ({ actor, query }) => pageOf(await listGroups(actor), query, byId),
  }),
  operation({
    id: "createGroup",
    summary: "Create a group, with the caller as its organiser",
    method: "POST",
    path: "/groups",
    body: newGroupSchema,
    status: 201,
    answer: groupSchema,
    handle: async ({ actor, body }) => getGroup(actor, (await createGroup(actor, body)).id),
  }),
  operation({
    id: "getGroup",
    summary: "One group",
    method: "GET",
    path: "/groups/{groupId}",
    answer: groupSchema,
    handle: ({ actor, params }) => getGroup(actor, params.groupId),
  }),
  operation({
    id: "updateGroup",
    summary: "Change a group's name or time zone (organisers)",
    method: "PATCH",
    path: "/groups/{groupId}",
    body: newGroupSchema.partial(),
    answer: groupSchema,
    handle: async ({ actor, params: { groupId }, body }) => {
      const { name, timeZone } = await getGroup(actor, groupId);
      await updateGroup(actor, groupId, { name, timeZone, ...body });
      return getGroup(actor, groupId);
    },
  }),
  operation({
    id: "deleteGroup",
    summary: "Delete a group with its whole history (organisers)",
    method: "DELETE",
    path: "/groups/{groupId}",
    query: z.strictObject({
      confirmation: z.string("Confirm with the group's name.").describe("The group's name."),
    }),
    handle: ({ actor, params, query }) => deleteGroup(actor, params.groupId, query),
  }),
  operation({
    id: "leaveGroup",
    summary: "Leave a group, unless the caller is its last organiser",
    method: "POST",
    path: "/groups/{groupId}/leave",
    handle: ({ actor, params }) => leaveGroup(actor, params.groupId),
  }),
];
