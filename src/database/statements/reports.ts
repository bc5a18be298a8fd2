import type { AccessRow, EventRow, LeaverRow, Span } from '../../domain/reports/reports.js';
import { type Queryable, SCAN } from '../client.js';
import { instant, instantMatches } from '../filters/comparisons.js';
import { hasAccess } from '../filters/visibility.js';
import { isoText, NIL_ID, raw, type Sql, sql } from '../sql.js';
import { ENDING_OF_ACCESS, ownerAt, roleSince, statusAt, teamRoleAt } from './access-history.js';
import { LIVE_CREATIONS } from './alert-causes.js';
import { inheritancePath, membershipsAt } from './memberships.js';
import { grantLinesAt } from './repository-grants.js';
import { TEAMS_WITH_DELETED } from './team-reads.js';
import { USERS_WITH_DELETED } from './user-rows.js';

// Each statement gives the next rows after the last one that was read, so no connection is held between two.

const time = (column: string) => raw(isoText(column));

/** Excel reads at most 32,767 characters into a cell, and puts the rest on a row of its own. */
const cell = (text: Sql) => sql`(
  SELECT CASE WHEN length(whole) > 16000 THEN left(whole, 16000) || '…' ELSE whole END FROM (SELECT ${text} AS whole OFFSET 0) text)`;

const directoryName = (id: Sql) => sql`
  CASE WHEN ${id} IS NOT NULL THEN coalesce((SELECT name FROM directories WHERE id = ${id}), ${id}::text) END`;

/** Sessions are dropped after a month, so a sign-in's event stands in for the use of one. */
const LAST_USE = sql`greatest(
  (SELECT max(last_used_at) FROM credentials WHERE user_id = u.id),
  (SELECT occurred_at FROM events WHERE position IS NOT NULL AND related_user_id = u.id AND after ->> 'kind' = 'SESSION'
     AND after ? 'expiresAt' ORDER BY position DESC LIMIT 1))`;

export function selectAccess(db: Queryable, moment: Date, last: AccessRow | undefined, count: number) {
  const at = instant(moment);
  const { links, holds } = membershipsAt(at, true);
  const lastUser = sql`${last?.user_id ?? NIL_ID}::uuid`;
  const teams = sql`${links}, LATERAL (SELECT * FROM ${TEAMS_WITH_DELETED} t WHERE t.id = m.team_id OFFSET 0) t
    WHERE m.user_id = u.id AND ${holds}`;
  // The last user may have no rows left, so one more is read than there is room for.
  return db.query<AccessRow>(
    sql`SELECT u.id AS user_id, u.name AS user_name, u.full_name, u.directory, u.status, u.role,
        ${time('u.role_since')} AS role_since, ${time('u.last_use')} AS last_used_at,
        team.id AS team_id, team.name AS team, team.role AS team_role, ${time('team.since')} AS member_since,
        (SELECT left(string_agg((SELECT name FROM ${TEAMS_WITH_DELETED} t WHERE t.id = step.id), ' > ' ORDER BY place), 16000)
          FROM unnest(team.path) WITH ORDINALITY step(id, place)) AS inherited_through,
        ${cell(grantLinesAt(sql`team.id`, at))} AS repository_grants
      FROM (
        SELECT u.*, ${roleSince(sql`u.role`, at)} AS role_since FROM (
          SELECT u.id, u.name, u.full_name,
            (SELECT ${directoryName(sql`owner`)} FROM (${ownerAt(at)} OFFSET 0) owner) AS directory, ${statusAt(at)} AS status,
            (SELECT coalesce(max(${teamRoleAt(at)}), 'MEMBER') FROM ${teams}) AS role, ${LAST_USE} AS last_use
          FROM ${USERS_WITH_DELETED} u
          WHERE u.id >= ${lastUser} AND (u.created_at <= ${at} AND (u.deleted_at IS NULL OR u.deleted_at > ${at})) IS TRUE
          ORDER BY u.id LIMIT ${count + 1}::int) u
        OFFSET 0) u
      LEFT JOIN LATERAL (
        SELECT t.id, (SELECT name FROM organizations WHERE id = t.organization_id) || '/' || t.name AS name,
          ${teamRoleAt(at)} AS role, m.since, ${inheritancePath(at)} AS path
        FROM ${teams} AND (u.id > ${lastUser} OR m.team_id > ${last?.team_id ?? NIL_ID}::uuid)
        ORDER BY m.team_id LIMIT ${count}::int) team ON true
      WHERE u.id > ${lastUser} OR team.id IS NOT NULL
      ORDER BY u.id, team.id LIMIT ${count}::int`,
    SCAN,
  );
}

const listed = (rows: Sql) =>
  cell(sql`(SELECT string_agg(kind || ': ' || label, E'\n' ORDER BY kind, label) FROM ${rows})`);

export const selectLeavers = (db: Queryable, span: Span, last: LeaverRow | undefined, count: number) =>
  db.query<LeaverRow>(
    sql`SELECT u.id AS user_id, u.name AS user_name, u.full_name, ${directoryName(sql`u.directory_id`)} AS directory,
        CASE WHEN u.deleted_at IS NOT NULL THEN 'DELETED' WHEN u.suspended_at IS NOT NULL THEN 'SUSPENDED' ELSE 'INACTIVE' END AS status,
        ${time('e.occurred_at')} AS access_ended_at, e.type AS ended_by_event, e.actor_type AS requester_type,
        e.actor_name AS requester, e.request_id,
        ${listed(sql`(
          SELECT after ->> 'kind' AS kind, subject_name AS label FROM events
          WHERE position IS NOT NULL AND related_user_id = u.id AND after ->> 'reason' LIKE 'USER%'
            AND occurred_at >= e.occurred_at - interval '1 second') revoked`)} AS revoked,
        ${listed(sql`${LIVE_CREATIONS} creation WHERE creator_id = u.id`)} AS still_live,
        (SELECT count(*)::int FROM effective_memberships WHERE user_id = u.id) AS team_count
      FROM (
        SELECT * FROM ${USERS_WITH_DELETED} u
        WHERE u.id > ${last?.user_id ?? NIL_ID}::uuid AND ${hasAccess(sql`u`)} IS NOT TRUE ORDER BY u.id) u
      LEFT JOIN LATERAL (${ENDING_OF_ACCESS}) e ON true
      WHERE ${instantMatches(sql`e.occurred_at`, span)} ORDER BY u.id LIMIT ${count}::int`,
    SCAN,
  );

export const selectEventRows = (
  db: Queryable,
  span: Span,
  upTo: bigint,
  last: EventRow | undefined,
  count: number,
) =>
  db.query<EventRow>(
    sql`SELECT e.position::text, e.id AS event_id, ${time('occurred_at')} AS occurred_at, type, subject_id,
        subject_name, related_user_id,
        coalesce((SELECT name FROM users WHERE id = related_user_id), (SELECT name FROM deleted_users WHERE id = related_user_id)) AS related_user_name,
        ${directoryName(sql`e.directory_id`)} AS directory, actor_type, actor_id, actor_name, request_id,
        ${cell(sql`before::text`)} AS before, ${cell(sql`after::text`)} AS after
      FROM (
        SELECT * FROM events
        WHERE position > ${last?.position ?? '0'}::bigint AND position <= ${String(upTo)}::bigint
          AND (${instantMatches(sql`occurred_at`, span)}) IS TRUE
        ORDER BY position LIMIT ${count}::int) e
      ORDER BY e.position`,
    SCAN,
  );
