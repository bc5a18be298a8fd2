import type { Author } from '../../domain/context.js';
import type { Profile } from '../../domain/profile.js';
import { type Queryable, SCAN } from '../client.js';
import { jsonb, type Sql, sql, uuids } from '../sql.js';
import { authorValue } from './events.js';

// Only published events are changed by an erasure. The publisher finds the others by their row address, which a change moves.

/** Stands where a name was. */
export const ERASED = '(erased)';

/** Some who were deleted, or last deactivated, before then. One who was never active is no leaver. */
export const selectLongGone = (db: Queryable, days: number, most: number) =>
  db.query<{ id: string }>(
    sql`WITH cutoff AS (SELECT now() - make_interval(days => ${days}::int) AS at)
      SELECT id FROM deleted_users, cutoff WHERE erased_at IS NULL AND deleted_at < at
      UNION ALL
      SELECT id FROM users u, cutoff WHERE NOT is_active AND at > (
        SELECT max(occurred_at) FROM (
          SELECT type, occurred_at FROM events WHERE position IS NOT NULL AND subject_id = u.id OFFSET 0) own
        WHERE type = 'user.deactivated')
      LIMIT ${most}::int`,
    SCAN,
  );

/** All that a user's fields have ever been, and the requests that concerned them. */
export const selectPastFields = (db: Queryable, ids: readonly string[]) =>
  db.query<{ fields: Profile | null; directoryId: string | null; requestId: string | null }>(
    sql`SELECT fields, directory_id AS "directoryId", request_id AS "requestId" FROM events, LATERAL (VALUES (before), (after)) sides(fields)
      WHERE position IS NOT NULL AND subject_id = ANY(${uuids(ids)}) AND fields IS NOT NULL
      UNION ALL
      SELECT jsonb_build_object('name', name, 'fullName', full_name, 'externalId', external_id), directory_id, NULL
      FROM deleted_users WHERE id = ANY(${uuids(ids)})`,
    SCAN,
  );

/** Those of these folded names, addresses and external ids that one of the directories' users has now. */
export const selectTakenOver = (db: Queryable, keys: string[], directoryIds: (string | null)[]) =>
  db.query<{ key: string }>(
    sql`SELECT key FROM jsonb_array_elements_text(${jsonb(keys)}) key WHERE EXISTS (SELECT FROM users WHERE name_key = key)
      UNION
      SELECT unnest(email_keys || external_id_key) FROM users
      WHERE (email_keys && ${keys}::text[] OR external_id_key = ANY(${keys}::text[])) AND ${isIn(sql`directory_id`, directoryIds)}`,
    SCAN,
  );

export const isIn = (column: Sql, directoryIds: (string | null)[]) =>
  sql`${jsonb(directoryIds)} @> jsonb_build_array(${column})`;

/** Each field that is there keeps its type, so that a reader of events need not know of erasure. */
const blanked = (side: Sql, blanks: object) =>
  sql`${side} || (SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(${jsonb(blanks)}) WHERE ${side} ? key)`;

const blankEvents = (blanks: object) =>
  sql`before = ${blanked(sql`before`, blanks)}, after = ${blanked(sql`after`, blanks)}`;

/** Blanks what is the deleted users' own, and records `user.erased` for each that was not erased before. */
export async function eraseOwnData(tx: Queryable, author: Author, userIds: readonly string[]): Promise<void> {
  const ids = sql`ANY(${uuids(userIds)})`;
  const name = sql`${ERASED}::text`;
  const statements = [
    sql`UPDATE events SET subject_name = ${name},
      ${blankEvents({ name: ERASED, fullName: '', externalId: null, profile: {}, reason: null })}
      WHERE position IS NOT NULL AND subject_id = ${ids}`,
    sql`UPDATE events SET subject_name = CASE WHEN type LIKE 'credential.%' THEN ${name} ELSE subject_name END,
      ${blankEvents({ userName: ERASED })} WHERE position IS NOT NULL AND related_user_id = ${ids}`,
    sql`UPDATE events SET actor_name = ${name} WHERE position IS NOT NULL AND actor_id = ${ids}`,
    sql`UPDATE credentials SET label = ${name} WHERE user_id = ${ids}`,
    sql`UPDATE credentials SET creator_name = ${name} WHERE creator_id = ${ids}`,
    sql`UPDATE webhooks SET creator_name = ${name} WHERE creator_id = ${ids}`,
    sql`UPDATE suspended_names SET reason = NULL WHERE user_id = ${ids}`,
    sql`DELETE FROM saml_problems WHERE user_id = ${ids}`,
    sql`WITH erased AS (
        UPDATE deleted_users SET erased_at = change_time(), name = ${name}, name_key = '', full_name = '', full_name_key = '',
          external_id = NULL, external_id_key = NULL
        WHERE id = ${ids} AND erased_at IS NULL RETURNING *
      )
      SELECT record_events(ARRAY(
        SELECT ('user.erased', id, name, NULL, directory_id, NULL, NULL, ${authorValue(author)}, erased_at)::new_event FROM erased ORDER BY id))`,
  ];
  for (const statement of statements) await tx.query(statement);
}
