-- Postgres refuses to rewrite a group's past. A row may go only once its group has gone, which is
-- true while the deletion of a whole group cascades and at no other time.

-- The functions keep this path, so a temporary table cannot stand in for "Group" or "Round".
SELECT set_config('search_path', format('%I, pg_temp', current_schema()), true);

ALTER TABLE "Round"
  ADD CONSTRAINT "Round_terms_once_opened" CHECK (
    CASE num_nonnulls(terms, "termsHash", "choreCount", secret, "openedAt")
      WHEN 0 THEN status IN ('draft', 'cancelled')
      WHEN 5 THEN status <> 'draft'
      ELSE false
    END
  ),
  ADD CONSTRAINT "Round_record_once_ended" CHECK (
    num_nonnulls(sequence, record, fingerprint)
      = CASE WHEN status IN ('published', 'cancelled') AND "openedAt" IS NOT NULL THEN 3 ELSE 0 END
  );

CREATE FUNCTION guard_round() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
  -- What may change is listed, so a column that is added later is frozen until it is named here.
  changeable text[] := ARRAY['status', 'shareToken'];
  changed text;
BEGIN
  IF TG_OP = 'INSERT' THEN
    IF NEW.status = 'draft' THEN RETURN NEW; END IF;
    RAISE restrict_violation USING MESSAGE = format('A round starts as a draft, not as %s.', NEW.status);
  END IF;

  IF TG_OP = 'DELETE' THEN
    IF OLD.status = 'draft' OR NOT EXISTS (SELECT FROM "Group" WHERE id = OLD."groupId") THEN RETURN OLD; END IF;
    RAISE restrict_violation USING MESSAGE = format('A round that is %s goes only with its whole group.', OLD.status);
  END IF;

  IF NEW.status <> OLD.status AND (OLD.status::text, NEW.status::text) NOT IN (
    ('draft', 'open'), ('draft', 'cancelled'), ('open', 'closed'), ('open', 'cancelled'), ('closed', 'published')
  ) THEN
    RAISE restrict_violation USING MESSAGE = format('A round cannot move from %s to %s.', OLD.status, NEW.status);
  END IF;

  IF OLD.status = 'draft' THEN
    IF NEW.status = 'cancelled' AND NEW."openedAt" IS NOT NULL THEN
      RAISE restrict_violation USING MESSAGE = 'A discarded draft cannot join the chain of records.';
    END IF;
    RETURN NEW;
  END IF;

  IF NEW.status <> OLD.status THEN
    changeable := changeable || CASE NEW.status
      WHEN 'closed' THEN ARRAY['closedAt']
      ELSE ARRAY['endedAt', 'sequence', 'record', 'fingerprint']
    END;
  END IF;
  SELECT string_agg(key, ', ' ORDER BY key) INTO changed
  FROM jsonb_each(to_jsonb(OLD) - changeable) was JOIN jsonb_each(to_jsonb(NEW)) becomes USING (key)
  WHERE was.value <> becomes.value;
  IF changed IS NULL THEN RETURN NEW; END IF;
  RAISE restrict_violation USING MESSAGE = format('A round that is %s cannot change its %s.', OLD.status, changed);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Round" FOR EACH ROW EXECUTE FUNCTION guard_round();

-- For rows that belong to a round. The argument is the one status in which they can be written.
CREATE FUNCTION guard_round_part() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
  round_status text;
BEGIN
  IF TG_OP = 'UPDATE' AND NEW."roundId" <> OLD."roundId" THEN
    RAISE restrict_violation USING MESSAGE = format('%s rows cannot move to another round.', TG_TABLE_NAME);
  END IF;

  -- FOR SHARE makes a move of the round wait for this write, and makes this write see a move that came first.
  IF TG_OP = 'DELETE' THEN
    SELECT r.status INTO round_status FROM "Round" r JOIN "Group" g ON g.id = r."groupId"
    WHERE r.id = OLD."roundId" FOR SHARE OF r;
    IF NOT FOUND OR round_status = TG_ARGV[0] THEN RETURN OLD; END IF;
  ELSE
    SELECT status INTO round_status FROM "Round" WHERE id = NEW."roundId" FOR SHARE;
    IF round_status = TG_ARGV[0] THEN RETURN NEW; END IF;
  END IF;
  RAISE restrict_violation USING MESSAGE = format(
    '%s rows can change only while their round is %s, and it is %s.',
    TG_TABLE_NAME, TG_ARGV[0], coalesce(round_status, 'missing')
  );
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Participant"
  FOR EACH ROW EXECUTE FUNCTION guard_round_part('draft');
CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Assignment"
  FOR EACH ROW EXECUTE FUNCTION guard_round_part('closed');
CREATE TRIGGER guard BEFORE INSERT OR DELETE ON "Ballot"
  FOR EACH ROW EXECUTE FUNCTION guard_round_part('open');
CREATE TRIGGER guard_update BEFORE UPDATE ON "Ballot"
  FOR EACH ROW WHEN (OLD."accountId" IS NULL OR NEW."accountId" IS NOT NULL)
  EXECUTE FUNCTION guard_round_part('open');

-- The updates that guard_update leaves out. A deleted account takes the private pile sizes with it.
CREATE FUNCTION disown_ballot() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT FROM "Account" WHERE id = OLD."accountId")
    OR to_jsonb(NEW) - 'accountId' <> to_jsonb(OLD) - 'accountId' THEN
    RAISE restrict_violation USING MESSAGE = 'A ballot loses its account only when that account is deleted.';
  END IF;
  NEW."happyCount" := NULL;
  NEW."ratherNotCount" := NULL;
  RETURN NEW;
END $$;

CREATE TRIGGER disown BEFORE UPDATE ON "Ballot"
  FOR EACH ROW WHEN (OLD."accountId" IS NOT NULL AND NEW."accountId" IS NULL)
  EXECUTE FUNCTION disown_ballot();

CREATE FUNCTION guard_activity() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM "Group" WHERE id = OLD."groupId") THEN RETURN OLD; END IF;
  RAISE restrict_violation USING MESSAGE = 'The activity log can only be added to.';
END $$;

CREATE TRIGGER guard BEFORE UPDATE OR DELETE ON "Activity" FOR EACH ROW EXECUTE FUNCTION guard_activity();

CREATE FUNCTION refuse_truncate() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE restrict_violation USING MESSAGE = format('%s cannot be truncated. Delete whole groups instead.', TG_TABLE_NAME);
END $$;

CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Round" EXECUTE FUNCTION refuse_truncate();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Participant" EXECUTE FUNCTION refuse_truncate();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Ballot" EXECUTE FUNCTION refuse_truncate();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Assignment" EXECUTE FUNCTION refuse_truncate();
CREATE TRIGGER guard_truncate BEFORE TRUNCATE ON "Activity" EXECUTE FUNCTION refuse_truncate();
