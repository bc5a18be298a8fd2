#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { reportFailure } from './commands/failure.js';
import type { TokenOptions } from './commands/token.js';
import { type Config, loadConfig, type SettingName, settings } from './runtime/config.js';
import { IS_HEAP_SMALL } from './runtime/heap.js';
import { packageRoot } from './runtime/package-root.js';

// Otherwise graphql-js looks for a second copy of itself whenever it checks what kind a type is.
process.env.NODE_ENV ||= 'production';
// On a large machine V8 lets the heap grow to four times what is live before it collects. Twice is plenty,
// and where the heap is capped, memory is short.
setFlagsFromString(`--heap-growing-percent=${IS_HEAP_SMALL ? 25 : 100}`);
// Rows that wait for the rest of their page look long-lived to V8, which would then put all rows in old space.
setFlagsFromString('--no-allocation-site-pretenuring');
// With so few cores, a collection would wait for helper threads that are waiting for a core.
if (availableParallelism() <= 2) setFlagsFromString('--no-parallel-scavenge');

const LOGS: SettingName[] = ['logLevel', 'logFormat'];
const STORAGE: SettingName[] = ['dataDir', 'databaseUrl', ...LOGS];
const FACADE: SettingName[] = [
  'coreUrl',
  'host',
  'port',
  'publicUrl',
  'tlsCert',
  'tlsKey',
  'maxInFlight',
  'scimRetryStatus',
  ...LOGS,
];
const DEMO: SettingName[] = [
  'host',
  'port',
  'publicUrl',
  'tls',
  'tlsCert',
  'tlsKey',
  'scimToken',
  'adminToken',
  ...LOGS,
];
const SERVER = (Object.keys(settings) as SettingName[]).filter((name) => name !== 'coreUrl');

const { version } = JSON.parse(readFileSync(new URL('package.json', packageRoot), 'utf8')) as {
  version: string;
};

const program = new Command('enzi')
  .description('A SCIM 2.0 service with a GraphQL identity core')
  .version(version)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'enzi:')) });

// Each action imports its own code, so that --help and a bad flag answer at once.
command('serve', 'run the SCIM API, the GraphQL API and the console', SERVER).action(
  async (flags: object) => {
    const config = configOf(flags);
    await (await import('./commands/serve.js')).serve(config);
  },
);

command('facade', 'run the SCIM API alone, in front of a core server', FACADE).action(
  async (flags: object) => {
    const config = configOf(flags);
    await (await import('./commands/facade.js')).facade(config);
  },
);

command('token', 'issue a new token and print it', STORAGE)
  .addArgument(new Argument('<kind>', 'whom the token is for').choices(['admin', 'scim']))
  .option('--directory <name>', 'directory of a SCIM token (default: default)')
  .option('--label <text>', 'what the token is for')
  .option('--revoke-others', 'revoke the tokens that this one replaces')
  .action(async (kind: TokenOptions['kind'], flags: Omit<TokenOptions, 'kind'>) => {
    const config = configOf(flags);
    const { directory, label, revokeOthers } = flags;
    await (await import('./commands/token.js')).token(config, { kind, directory, label, revokeOthers });
  });

command('export', 'write a consistent snapshot of all data, also while the server runs', STORAGE)
  .argument('[file]', 'where to write it; - is standard output', '-')
  .action(async (file: string, flags: object) => {
    const config = configOf(flags);
    await (await import('./commands/export.js')).exportTo(config, file);
  });

command('import', 'restore a snapshot into an empty, stopped server', STORAGE)
  .argument('[file]', 'the snapshot; - is standard input', '-')
  .action(async (file: string, flags: object) => {
    const config = configOf(flags);
    await (await import('./commands/import.js')).importFrom(config, file);
  });

command('demo', 'run a throwaway server, filled with a made-up company', DEMO)
  .option('--users <number>', 'size of the company', companySize, 250)
  .action(async ({ users, ...flags }: { users: number }) => {
    // Filling it takes thousands of requests, whose log would bury the progress.
    const config = loadConfig({ ENZI_LOG_LEVEL: 'warn', ...process.env, DATABASE_URL: undefined }, flags);
    const { runDemo } = await import('./commands/demo.js');
    const { runUntilSignal } = await import('./commands/signals.js');
    const { createLogger } = await import('./runtime/logger.js');
    await runUntilSignal(createLogger(config), () => runDemo(config, { users }));
  });

function companySize(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= 100_000) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 100000.');
}

function command(name: string, description: string, names: SettingName[]): Command {
  const added = program.command(name).description(description);
  for (const { flag, help, env, default: fallback } of names.map((setting) => settings[setting])) {
    const note = fallback ? `${env}, default: ${fallback}` : env;
    added.addOption(new Option(flag, `${help} (${note})`).helpGroup('Settings:'));
  }
  return added;
}

function configOf(flags: object): Config {
  return loadConfig(process.env, flags);
}

try {
  await program.parseAsync();
} catch (error) {
  reportFailure(error);
  process.exitCode = 1;
}
process.exit();
