import type { Profile } from '../../domain/profile.js';
import { ENTERPRISE_EXTENSION } from '../../shared/enterprise-extension.js';
import { type Queryable, SCAN } from '../client.js';
import { jsonb, raw, type Sql, sql } from '../sql.js';
import { isIn } from './erasure.js';

// Finds and removes the `manager` attributes that name someone who is being erased.

const MANAGER = raw(`'{${ENTERPRISE_EXTENSION},manager}'`);
const MANAGER_IN_EVENT = raw(`'{profile,${ENTERPRISE_EXTENSION},manager}'`);

/** Whether a `manager` attribute might be theirs: by id anywhere, and by other means where they have been. */
const mayName = (manager: Sql, ids: readonly string[], directoryIds: (string | null)[]) =>
  sql`(${manager} ->> 'value' = ANY(${ids}::text[]) OR (${manager} IS NOT NULL AND ${isIn(sql`directory_id`, directoryIds)}))`;

/** The different values of `manager` that might be theirs, in profiles and in events. */
export const selectManagerValues = (db: Queryable, ids: readonly string[], directoryIds: (string | null)[]) =>
  db.query<{ manager: unknown }>(
    sql`SELECT manager FROM (
        SELECT profile #> ${MANAGER} AS manager, directory_id FROM users
        UNION ALL
        SELECT fields #> ${MANAGER_IN_EVENT}, directory_id FROM events, LATERAL (VALUES (before), (after)) sides(fields)
        WHERE type IN ('user.created', 'user.updated', 'user.deleted') AND position IS NOT NULL) named
      WHERE ${mayName(sql`manager`, ids, directoryIds)} GROUP BY manager`,
    SCAN,
  );

/** The `manager` values that stand for those who are being erased, and whose they count as. */
export interface ManagerValues {
  values: unknown[];
  ids: readonly string[];
  directoryIds: (string | null)[];
}

const isOneOf = (manager: Sql, { values, ids, directoryIds }: ManagerValues) =>
  sql`(${manager} IN (SELECT jsonb_array_elements(${jsonb(values)})) AND ${mayName(sql`(${manager})`, ids, directoryIds)})`;

export const selectReports = (db: Queryable, managers: ManagerValues, most: number) =>
  db.query<{ id: string; directoryId: string | null; version: number; profile: Profile }>(
    sql`SELECT id, directory_id AS "directoryId", version, profile #- ${MANAGER} AS profile FROM users
      WHERE ${isOneOf(sql`profile #> ${MANAGER}`, managers)} LIMIT ${most}::int`,
    SCAN,
  );

export function eraseManagerInEvents(db: Queryable, managers: ManagerValues) {
  const isTheirs = (side: Sql) => isOneOf(sql`${side} #> ${MANAGER_IN_EVENT}`, managers);
  const without = (side: Sql) =>
    sql`CASE WHEN ${isTheirs(side)} THEN ${side} #- ${MANAGER_IN_EVENT} ELSE ${side} END`;
  return db.query(
    sql`
    UPDATE events SET before = ${without(sql`before`)}, after = ${without(sql`after`)}
    WHERE type IN ('user.created', 'user.updated', 'user.deleted') AND position IS NOT NULL
      AND (${isTheirs(sql`before`)} OR ${isTheirs(sql`after`)})`,
    { lane: 'long write' },
  );
}
