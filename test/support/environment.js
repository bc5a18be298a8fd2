import { TestEnvironment } from 'jest-environment-node';
import pg from 'pg';

// As src/cli.ts does. Jest has set it to "test".
process.env.NODE_ENV = 'production';

/**
 * Jest loads every module afresh for each test file, which for the server takes seconds and throws its
 * optimized code away. What a test loads with `importShared` is loaded by Node itself, once for each worker.
 */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.importShared = (path) => import(new URL(`../../${path}`, import.meta.url).href);
    this.global.sharedPg = pg;
  }
}
