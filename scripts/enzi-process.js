// Runs the built CLI as a real process, for the tests and the check scripts.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './build-parts.js';

export const CLI = join(root, 'dist/cli.js');

/** Our environment, less every setting that could point the child at somebody's real data. */
export function cleanEnvironment() {
  const foreign = /^(ENZI_|DATABASE_URL$|PG[A-Z]|NODE_(OPTIONS|ENV)$|INIT_CWD$|npm_(lifecycle|package)_)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name)));
}

/** `command` stands in for `node dist/cli.js`. Other options go to `spawn`. */
export function spawnEnzi(args, { command = [process.execPath, CLI], env, input, ...options } = {}) {
  const [program, ...leading] = command;
  const child = spawn(program, [...leading, ...args], { env: { ...cleanEnvironment(), ...env }, ...options });
  const run = {
    child,
    stdout: '',
    stderr: '',
    ended: false,
    /** Resolves with the exit status and all output. */
    result: new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => {
        run.ended = true;
        resolve({ status, signal, stdout: run.stdout, stderr: run.stderr });
      });
    }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return run.result;
    },
  };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (run[stream] += text));
  }
  child.stdin.on('error', () => {}).end(input);
  return run;
}

/** Waits for a server's banner, and adds the addresses and tokens in it to `run`. */
export async function untilServing(run, timeoutMs) {
  await until('the server is ready', () => run.ended || /is ready\.\n\n[^]*\n\n/.test(run.stdout), timeoutMs);
  if (run.ended) throw new Error(`The server exited:\n${run.stdout}${run.stderr}`);
  const value = (label) => new RegExp(`^ +${label}: +(.+)$`, 'm').exec(run.stdout)?.[1];
  return Object.assign(run, {
    url: value('Listening on') ?? value('Console').replace(/\/$/, ''),
    scimUrl: value('SCIM base URL'),
    graphqlUrl: value('GraphQL URL'),
    scimToken: value('SCIM token'),
    adminToken: value('Admin token'),
  });
}

/** Polls until `check` gives something truthy, and returns that. */
export async function until(description, check, timeoutMs = 100_000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Timed out waiting until ${description}`);
    await sleep(25);
  }
}

/** The process id of the embedded PostgreSQL in a data folder. */
export function postgresPid(dataDir) {
  return Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10);
}
