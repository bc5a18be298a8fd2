// The servers under test, on a throwaway data folder.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { loadConfig } from '../../dist/runtime/config.js';
import { createLogger } from '../../dist/runtime/logger.js';
import { reachDatabase } from '../../dist/postgres/open.js';
import { CLI, spawnEnzi, untilServing } from '../enzi-process.js';

/** Each is a session of its own, as a service is. Linux shares the cores out by session, and ours has the clients in it. */
const LAUNCH = { command: [process.execPath, '--max-old-space-size=512', CLI], detached: true };

export class Installation {
  scimToken = 'scim-token-of-the-limits-check';
  adminToken = 'admin-token-of-the-limits-check';
  /** The running processes by name: `server`, and in that mode `facade`. */
  processes = {};
  #data = new Map();

  static async create() {
    return Object.assign(new Installation(), { dataDir: await mkdtemp(join(tmpdir(), 'enzi-limits-')) });
  }

  async start(mode) {
    await this.#stop();
    const env = { ENZI_PORT: '0', ENZI_LOG_LEVEL: 'warn', MALLOC_MMAP_THRESHOLD_: '131072' };
    const own = {
      ENZI_DATA_DIR: this.dataDir,
      ENZI_SCIM_TOKEN: this.scimToken,
      ENZI_ADMIN_TOKEN: this.adminToken,
    };
    this.processes.server = spawnEnzi(['serve'], { ...LAUNCH, env: { ...env, ...own } });
    const { url, graphqlUrl, scimUrl } = await untilServing(this.processes.server);
    Object.assign(this, { url, graphqlUrl, scimUrl });
    if (mode !== 'facade') return;
    this.processes.facade = spawnEnzi(['facade', '--core-url', graphqlUrl], { ...LAUNCH, env });
    this.scimUrl = (await untilServing(this.processes.facade)).scimUrl;
  }

  /** Runs `seed` once, however many scenarios need what it stores. */
  async seeded(seed) {
    if (!this.#data.has(seed)) this.#data.set(seed, seed(this));
    return this.#data.get(seed);
  }

  sql = async (text, values) => {
    const config = loadConfig({}, { dataDir: this.dataDir, logLevel: 'silent' });
    const database = await reachDatabase(config, createLogger(config), { attach: true });
    // Seeding need not wait for the disk.
    const client = new pg.Client({ connectionString: database.url, options: '-c synchronous_commit=off' });
    try {
      await client.connect();
      return (await client.query(text, values)).rows;
    } finally {
      await client.end();
      await database.close();
    }
  };

  async remove() {
    await this.#stop();
    await rm(this.dataDir, { recursive: true, force: true });
  }

  async #stop() {
    for (const run of Object.values(this.processes).reverse()) await run.stop();
    this.processes = {};
  }
}
