import config from './jest.config.js';

/** Tests that need a program from Debian or a capped heap, or wait out a real deadline. */
export default { ...config, roots: ['<rootDir>/test/e2e'], testPathIgnorePatterns: [], maxWorkers: 1 };
