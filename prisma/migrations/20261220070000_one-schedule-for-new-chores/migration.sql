-- A new chore used to join every schedule of its group. From now on it joins only the oldest, or the oldest
-- that is running if that one is paused. Each of the others is given the list of the chores that it has today.
UPDATE "Schedule" s
SET settings = jsonb_set(s.settings, '{heldChoreIds}', (
  SELECT coalesce(jsonb_agg(c.id ORDER BY c.id), '[]')
  FROM "Chore" c
  WHERE c."groupId" = s."groupId"
    AND NOT coalesce(s.settings #> '{chosen,leftOutChoreIds}', '[]') @> to_jsonb(c.id)
))
WHERE s.id <> (
  SELECT o.id FROM "Schedule" o WHERE o."groupId" = s."groupId" ORDER BY o."nextAt" IS NULL, o.id LIMIT 1
);
