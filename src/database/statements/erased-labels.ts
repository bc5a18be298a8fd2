import type { Queryable } from '../client.js';
import { jsonb, raw, type Sql, sql, uuids } from '../sql.js';
import { IS_MADE_FOR_OTHERS } from './credentials.js';

// Free text, such as a label or an alert's message, that may quote someone who is being erased.

/** The ids of the credentials, OAuth clients and webhooks that these users made for others. */
export async function selectCreations(tx: Queryable, userIds: readonly string[]): Promise<string[]> {
  const rows = await tx.query<{ id: string }>(sql`
    SELECT id FROM credentials c WHERE creator_id = ANY(${uuids(userIds)}) AND ${IS_MADE_FOR_OTHERS}
    UNION SELECT subject_id FROM events WHERE position IS NOT NULL AND actor_id = ANY(${uuids(userIds)})
      AND type IN ('webhook.created', 'scim_client.created')`);
  return rows.map(({ id }) => id);
}

/** Applies `redact` to the labels of these things, and to what events and alerts say of them or of the users. */
export async function redactTexts(
  tx: Queryable,
  userIds: readonly string[],
  creationIds: string[],
  redact: (text: string) => string,
) {
  const made = sql`ANY(${uuids(creationIds)})`;
  const concerned = sql`ANY(${uuids([...userIds, ...creationIds])})`;
  // A session that was opened with a token has that token's label, and acts under it.
  const ofMade = sql`(subject_id = ${made} OR subject_id = ANY(ARRAY(SELECT id FROM credentials WHERE parent_id = ${made})))`;
  const ofAlerts = sql`subject_id = ANY(ARRAY(SELECT id FROM alerts WHERE subject_id = ${concerned}))`;
  const column = (name: string) => ({ read: raw(name), write: sql`${raw(name)} = new_text` });
  const field = (side: string, key: string) => ({
    read: raw(`${side} ->> '${key}'`),
    write: raw(`${side} = ${side} || jsonb_build_object('${key}', new_text)`),
  });
  const published = (condition: Sql) => sql`position IS NOT NULL AND ${condition}`;
  const places = [
    ['credentials', column('label'), sql`(id = ${made} OR parent_id = ${made})`],
    ['webhooks', column('label'), sql`id = ${made}`],
    ['scim_clients', column('label'), sql`id = ${made}`],
    ['credentials', column('creator_name'), sql`creator_id = ${made}`],
    ['webhooks', column('creator_name'), sql`creator_id = ${made}`],
    ['alerts', column('message'), sql`subject_id = ${concerned}`],
    ['events', column('subject_name'), published(ofMade)],
    ['events', column('actor_name'), published(sql`actor_id = ${made}`)],
    ['events', field('before', 'label'), published(ofMade)],
    ['events', field('after', 'label'), published(ofMade)],
    ['events', field('after', 'message'), published(ofAlerts)],
    ['saml_problems', column('cause'), sql`true`],
    ['saml_problems', column('user_name'), sql`true`],
  ] as const;
  for (const [table, { read, write }, where] of places) {
    const found = await tx.query<{ text: string }>(
      sql`SELECT DISTINCT ${read} AS text FROM ${raw(table)} WHERE ${where} AND ${read} IS NOT NULL`,
    );
    const changes = found
      .map(({ text }) => ({ old_text: text, new_text: redact(text) }))
      .filter((one) => one.old_text !== one.new_text);
    if (changes.length === 0) continue;
    await tx.query(sql`
      UPDATE ${raw(table)} SET ${write} FROM jsonb_to_recordset(${jsonb(changes)}) AS change(old_text text, new_text text)
      WHERE ${where} AND ${read} = old_text`);
  }
}
