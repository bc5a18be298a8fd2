import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { redactTexts, selectCreations } from '../../database/statements/erased-labels.js';
import { eraseManagerInEvents } from '../../database/statements/erased-managers.js';
import { eraseOwnData, selectLongGone } from '../../database/statements/erasure.js';
import { publishEvents } from '../../database/statements/events.js';
import { removeUser } from '../../database/statements/user-writes.js';
import { Job } from '../../runtime/job.js';
import { DomainError, notFound, quote } from '../../shared/errors.js';
import { requireAdmin } from '../access/rights.js';
import { lockAlerts } from '../alerts/alert.js';
import { type Context, type Store, systemContext } from '../context.js';
import { findUser } from '../users/find-users.js';
import type { User } from '../users/user.js';
import { findAsManager, removeFromReports } from './managers.js';
import { eraseInSyncLog } from './sync-log.js';
import { findTraces } from './traces.js';

/** Facades write their sync logs a quarter of a second after they answer. */
const SYNC_LOG_DELAY_MS = 750;
/** An erasure reads all profiles and their events, so the job does that once for many people. */
const PEOPLE_AT_ONCE = 200;
const CHECK_EVERY_MS = 3_600_000;

/** Erasing someone again finds nothing to do, and is no error. */
export async function eraseUser(context: Context, { id }: { id: string }): Promise<string> {
  requireAdmin(context.actor);
  const user = await deleteUnlessActive(context, id);
  if (!user) throw notFound('user', id);
  if (user.isActive) {
    throw new DomainError(
      'IN_USE',
      `${quote(user.name)} is active. Only a user who has been deactivated or deleted can be erased.`,
    );
  }
  await sleep(SYNC_LOG_DELAY_MS);
  await eraseDeleted(context, [user.id]);
  return user.id;
}

/** Whoever owns them: some providers never delete anyone. The version keeps a user who is reactivated meanwhile. */
async function deleteUnlessActive(context: Context, id: string): Promise<User | null> {
  for (;;) {
    const user = await findUser(context, { id, includeDeleted: true });
    if (!user || user.isActive || user.deletedAt) return user;
    const { directoryId, version } = user;
    if (await removeUser(context.db, context, { id: user.id, directoryId, version })) return user;
  }
}

/** Their own records go last, and in one transaction. Until then they say what to look for, so a failed try can be repeated. */
async function eraseDeleted(context: Context, ids: readonly string[]): Promise<void> {
  const { db } = context;
  await publishEvents(db);
  const traces = await findTraces(db, ids);
  await eraseInSyncLog(db, traces);
  const managers = await findAsManager(context, traces);
  await removeFromReports(context, managers);
  await publishEvents(db);
  if (managers.values.length > 0) await eraseManagerInEvents(db, managers);

  await db.transaction(async (tx) => {
    // An alert that is being raised could otherwise put a name back.
    await lockAlerts(tx);
    await redactTexts(tx, ids, await selectCreations(tx, ids), traces.redact);
    await eraseOwnData(tx, context, ids);
  });
}

export function eraseLeavers(store: Store, afterDays: number, logger: Logger): Job {
  const context = systemContext(store);
  async function step(): Promise<number> {
    await publishEvents(store.db);
    const due = await selectLongGone(store.db, afterDays, PEOPLE_AT_ONCE);
    const ids = [];
    for (const { id } of due) if ((await deleteUnlessActive(context, id))?.isActive === false) ids.push(id);
    if (ids.length > 0) await eraseDeleted(context, ids);
    return due.length === PEOPLE_AT_ONCE ? 0 : CHECK_EVERY_MS;
  }
  return new Job('erase leavers', step, logger);
}
