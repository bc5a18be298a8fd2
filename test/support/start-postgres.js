import { execFileSync } from 'node:child_process';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { pino } from 'pino';
import { isStale, parts, root } from '../../scripts/build-parts.js';

/**
 * Jest's global setup: one throwaway PostgreSQL for the run, in which each test makes its own database, and
 * the templates that spare tests `initdb` and the migrations.
 */
export default async function startPostgres() {
  // Tests run the server in dist/. `npm test` has built it, but an editor starts Jest directly.
  if (isStale(parts.find(({ name }) => name === 'server')))
    execFileSync(process.execPath, ['scripts/build.js', 'server'], { cwd: root, stdio: 'inherit' });
  const { startEmbedded } = await import('../../dist/postgres/embedded/server.js');
  const { openDatabase } = await import('../../dist/postgres/open.js');
  const logger = pino({ level: 'error' });

  const [dataDir, templateDir] = await Promise.all([1, 2].map(() => mkdtemp(join(tmpdir(), 'enzi-jest-'))));
  await (await startEmbedded({ dataDir, logger })).close();
  execFileSync('cp', ['-Rp', `${dataDir}/.`, templateDir]);
  const database = await startEmbedded({
    dataDir,
    logger,
    tcp: true,
    // No test here outlives a power cut. Those that crash PostgreSQL start their own, with the real settings.
    parameters: {
      max_connections: '300',
      shared_buffers: '128MB',
      fsync: 'off',
      full_page_writes: 'off',
      wal_level: 'minimal',
      max_wal_senders: '0',
      // Tests tell waiting statements apart by their text, of which only 1 KiB is kept by default.
      track_activity_query_size: '16kB',
    },
  });
  // Exiting, unlike dying of the signal, stops PostgreSQL.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  globalThis.testPostgres = { database, folders: [dataDir, templateDir] };

  const client = new pg.Client(database.url);
  await client.connect();
  // The default of 4,096 rounds of hashing costs each new connection more than most tests' statements.
  await client.query(`SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '${client.password}'`);
  await client.query('CREATE DATABASE migrated').finally(() => client.end());
  const databaseUrl = Object.assign(new URL(database.url), { pathname: 'migrated' }).href;
  await (await openDatabase({ databaseUrl }, logger)).close();

  process.env.ENZI_TEST_DATABASE_URL = database.url;
  process.env.ENZI_TEST_DATA_FOLDER = templateDir;
}
