-- CreateEnum
CREATE TYPE "SeatChangeKind" AS ENUM ('vacated', 'taken', 'returned', 'removed', 'left');

-- DropIndex
DROP INDEX "Ballot_accountId_idx";

-- CreateTable
CREATE TABLE "Reader" (
    "roundId" UUID NOT NULL,
    "memberId" UUID NOT NULL,
    "accountId" UUID,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Reader_pkey" PRIMARY KEY ("roundId","memberId")
);

-- CreateTable
CREATE TABLE "SeatChange" (
    "roundId" UUID NOT NULL,
    "memberId" UUID NOT NULL,
    "step" INTEGER NOT NULL,
    "kind" "SeatChangeKind" NOT NULL,
    "accountId" UUID,
    "afterBallot" BOOLEAN NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SeatChange_pkey" PRIMARY KEY ("roundId","memberId","step")
);

-- CreateIndex
CREATE INDEX "Reader_memberId_idx" ON "Reader"("memberId");

-- CreateIndex
CREATE INDEX "Reader_accountId_idx" ON "Reader"("accountId");

-- CreateIndex
CREATE INDEX "SeatChange_accountId_idx" ON "SeatChange"("accountId");

-- CreateIndex
CREATE INDEX "Ballot_accountId_roundId_idx" ON "Ballot"("accountId", "roundId");

-- AddForeignKey
ALTER TABLE "Reader" ADD CONSTRAINT "Reader_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reader" ADD CONSTRAINT "Reader_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reader" ADD CONSTRAINT "Reader_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SeatChange" ADD CONSTRAINT "SeatChange_roundId_memberId_fkey" FOREIGN KEY ("roundId", "memberId") REFERENCES "Participant"("roundId", "memberId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SeatChange" ADD CONSTRAINT "SeatChange_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Rounds that are already open or over: the activity log tells who held each seat, and when.

SELECT set_config('search_path', format('%I, pg_temp', current_schema()), true);

-- The log goes by names, which can be changed, swapped and used again. Read backwards from today's
-- names, each entry belongs to one seat.
CREATE TABLE seat_name AS SELECT "groupId", name, id AS "memberId" FROM "Member" WHERE "removedAt" IS NULL;
ALTER TABLE seat_name ADD PRIMARY KEY ("groupId", name);
CREATE TABLE seat_event ("memberId" uuid, at timestamptz, id uuid, kind text, PRIMARY KEY ("memberId", at, id));

DO $$
DECLARE
  entry record;
  seat uuid;
BEGIN
  FOR entry IN
    SELECT a.id, a."groupId", a.at, a.subject, known.kind, known.name
    FROM "Activity" a
    JOIN LATERAL (VALUES
      ('group-created', 'joined', a.actor), ('member-joined', 'joined', a.actor),
      ('member-renamed', 'renamed', a.detail), ('seat-vacated', 'vacated', a.subject),
      ('member-removed', 'removed', a.subject), ('member-left', 'left', a.actor)
    ) known (logged, kind, name) ON known.logged = a.kind
    ORDER BY a.at DESC, a.id DESC
  LOOP
    IF entry.kind IN ('removed', 'left') THEN
      SELECT m.id INTO seat FROM "Member" m
      WHERE m."groupId" = entry."groupId" AND m.name = entry.name AND m."removedAt" IS NOT NULL
        AND NOT EXISTS (SELECT FROM seat_event e WHERE e."memberId" = m.id)
      ORDER BY m."removedAt" DESC, m.id DESC LIMIT 1;
    ELSE
      SELECT "memberId" INTO seat FROM seat_name WHERE "groupId" = entry."groupId" AND name = entry.name;
    END IF;
    CONTINUE WHEN seat IS NULL;
    INSERT INTO seat_event VALUES (seat, entry.at, entry.id, entry.kind);

    IF entry.kind IN ('renamed', 'removed', 'left') THEN
      DELETE FROM seat_name WHERE "groupId" = entry."groupId" AND name = entry.name;
      INSERT INTO seat_name
      VALUES (entry."groupId", CASE entry.kind WHEN 'renamed' THEN entry.subject ELSE entry.name END, seat)
      ON CONFLICT ("groupId", name) DO UPDATE SET "memberId" = excluded."memberId";
    END IF;
  END LOOP;
END $$;

-- When each round took ballots. Entries' ids ascend, which settles the order within a millisecond.
CREATE TABLE round_span AS
SELECT r.id AS "roundId", r."openedAt", opening.id AS "openingId", ending.at AS "endedAt", ending.id AS "endingId"
FROM "Round" r
JOIN "Activity" opening ON opening."roundId" = r.id AND opening.kind = 'round-opened'
LEFT JOIN "Activity" ending ON ending."roundId" = r.id AND ending.kind IN ('round-closed', 'round-cancelled');

-- A named seat has a reader if it was held at the opening. That is today's account only if the seat has
-- been neither vacated nor joined since. The frozen plan names the same seats as the terms.
INSERT INTO "Reader" ("roundId", "memberId", "accountId", since)
SELECT r.id, m.id,
  CASE WHEN NOT past.changed AND (m."vacatedAt" IS NULL OR m."vacatedAt" < s."openedAt") THEN m."accountId" END,
  past.since
FROM "Round" r
JOIN round_span s ON s."roundId" = r.id
CROSS JOIN LATERAL (
  SELECT "memberId" AS id FROM "Participant" WHERE "roundId" = r.id AND r.plan ->> 'disclosure' = 'members'
  UNION
  SELECT value::uuid FROM jsonb_array_elements_text(r.plan -> 'auditorIds') WHERE r.plan ->> 'disclosure' = 'auditors'
) named
JOIN "Member" m ON m.id = named.id
CROSS JOIN LATERAL (
  SELECT max(at) FILTER (WHERE earlier) AS since,
    (array_agg(kind ORDER BY at DESC, id DESC) FILTER (WHERE earlier AND kind <> 'renamed'))[1] = 'joined' AS held,
    bool_or(NOT earlier AND kind <> 'renamed') AS changed
  FROM (SELECT *, (at, id) < (s."openedAt", s."openingId") AS earlier FROM seat_event WHERE "memberId" = m.id) e
) past
WHERE past.held;

-- The log does not say which account came or went, so one that came back counts as another.
INSERT INTO "SeatChange" ("roundId", "memberId", step, kind, "afterBallot", at)
SELECT p."roundId", p."memberId",
  row_number() OVER (PARTITION BY p."roundId", p."memberId" ORDER BY e.at, e.id) - 1,
  (CASE e.kind WHEN 'joined' THEN 'taken' ELSE e.kind END)::"SeatChangeKind",
  coalesce(b."submittedAt" <= e.at, false), e.at
FROM "Participant" p
JOIN round_span s USING ("roundId")
JOIN seat_event e ON e."memberId" = p."memberId" AND (e.at, e.id) > (s."openedAt", s."openingId")
  AND (s."endingId" IS NULL OR (e.at, e.id) < (s."endedAt", s."endingId"))
LEFT JOIN "Ballot" b ON b."roundId" = p."roundId" AND b."memberId" = p."memberId"
WHERE e.kind IN ('vacated', 'removed', 'left') OR e.kind = 'joined' AND EXISTS (
  SELECT FROM seat_event was WHERE was."memberId" = e."memberId" AND was.kind = 'vacated' AND (was.at, was.id) < (e.at, e.id)
);

DROP TABLE seat_name, seat_event, round_span;

-- From here on, Postgres keeps these rows as they were written.

-- A row goes only with its group, and changes only by losing an account that has been deleted.
CREATE FUNCTION keep_round_part() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    IF NOT EXISTS (SELECT FROM "Round" r JOIN "Group" g ON g.id = r."groupId" WHERE r.id = OLD."roundId") THEN
      RETURN OLD;
    END IF;
  ELSIF NEW."accountId" IS NULL AND to_jsonb(NEW) - 'accountId' = to_jsonb(OLD) - 'accountId'
    AND NOT EXISTS (SELECT FROM "Account" WHERE id = OLD."accountId") THEN
    RETURN NEW;
  END IF;
  RAISE restrict_violation USING MESSAGE = format('%s rows stay as they are until their whole group goes.', TG_TABLE_NAME);
END $$;

CREATE TRIGGER guard BEFORE INSERT ON "Reader" FOR EACH ROW EXECUTE FUNCTION guard_round_part('draft');
CREATE TRIGGER guard BEFORE INSERT ON "SeatChange" FOR EACH ROW EXECUTE FUNCTION guard_round_part('open');
CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON "Reader" FOR EACH ROW EXECUTE FUNCTION keep_round_part();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON "SeatChange" FOR EACH ROW EXECUTE FUNCTION keep_round_part();
CREATE TRIGGER keep BEFORE DELETE ON "Ballot" FOR EACH ROW EXECUTE FUNCTION keep_round_part();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Reader" EXECUTE FUNCTION refuse_truncate();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "SeatChange" EXECUTE FUNCTION refuse_truncate();

-- Not a unique index on the round and the account, because older rounds may hold two ballots of one account.
CREATE FUNCTION guard_caster() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND (NEW."memberId", NEW."accountId") IS DISTINCT FROM (OLD."memberId", OLD."accountId") THEN
    RAISE restrict_violation USING MESSAGE = 'A ballot stays with the seat and the account that cast it.';
  END IF;
  IF NOT EXISTS (SELECT FROM "Member" WHERE id = NEW."memberId" AND "accountId" = NEW."accountId") THEN
    RAISE restrict_violation USING MESSAGE = 'A ballot is written only for the account that holds its seat.';
  END IF;
  IF NOT (
    SELECT bool_or("memberId" = NEW."memberId") FROM "Ballot"
    WHERE "accountId" = NEW."accountId" AND "roundId" = NEW."roundId"
  ) THEN
    RAISE restrict_violation USING MESSAGE = 'An account has one ballot in a round.';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard_caster BEFORE INSERT ON "Ballot" FOR EACH ROW EXECUTE FUNCTION guard_caster();
CREATE TRIGGER guard_update_caster BEFORE UPDATE ON "Ballot"
  FOR EACH ROW WHEN (OLD."accountId" IS NULL OR NEW."accountId" IS NOT NULL)
  EXECUTE FUNCTION guard_caster();
