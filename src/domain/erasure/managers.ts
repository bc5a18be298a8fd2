import {
  type ManagerValues,
  selectManagerValues,
  selectReports,
} from '../../database/statements/erased-managers.js';
import { selectTakenOver } from '../../database/statements/erasure.js';
import { writeUser } from '../../database/statements/user-writes.js';
import { ownValue } from '../../shared/json.js';
import { fold } from '../../shared/text.js';
import type { Context } from '../context.js';
import type { Traces } from './traces.js';

const REPORTS_PER_READ = 100;

/**
 * The values of `manager`, past and present, that stand for these people. Providers name a manager by our id, by their own,
 * by a name or by an address. One that has passed to another user is that user's now.
 */
export async function findAsManager(
  { db }: Context,
  { ids, references, fullNames, directoryIds }: Traces,
): Promise<ManagerValues> {
  const theirs = new Set([...ids, ...references]);
  for (const { key } of await selectTakenOver(db, [...references], directoryIds)) theirs.delete(key);
  const isIn = (known: Set<string>, text: unknown) => typeof text === 'string' && known.has(fold(text));
  const values = (await selectManagerValues(db, ids, directoryIds))
    .map(({ manager }) => manager)
    .filter((manager) => {
      const reference = typeof manager === 'string' ? manager : ownValue(manager, 'value');
      return isIn(theirs, reference) || (!reference && isIn(fullNames, ownValue(manager, 'displayName')));
    });
  return { values, ids, directoryIds };
}

/** Each is an ordinary change, with a version and an event. One that loses a race with the provider is found again. */
export async function removeFromReports(context: Context, managers: ManagerValues): Promise<void> {
  while (managers.values.length > 0) {
    const reports = await selectReports(context.db, managers, REPORTS_PER_READ);
    if (reports.length === 0) return;
    await Promise.all(
      reports.map(({ profile, ...target }) =>
        writeUser(context.db, context, target, { fields: { profile } }),
      ),
    );
  }
}
