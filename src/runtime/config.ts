import { resolve } from 'node:path';
import envPaths from 'env-paths';
import {
  baseUrl,
  boolean,
  host,
  integer,
  oneOf,
  origins,
  pemPath,
  postgresUrl,
  reject,
  Rejection,
  token,
} from './setting-parsers.js';
import { StartupError } from './startup-error.js';

export interface Config {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Has no trailing slash. */
  publicUrl?: string;
  /** An absolute path. The folder may not exist yet. */
  dataDir: string;
  databaseUrl?: string;
  scimToken?: string;
  adminToken?: string;
  tlsCert?: string;
  tlsKey?: string;
  tls: boolean;
  logLevel: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'silent';
  logFormat: 'auto' | 'json' | 'pretty';
  secretKey?: string;
  corsOrigins: string[];
  databasePoolSize: number;
  preparedStatements: boolean;
  /** In seconds. */
  statementTimeout: number;
  maxInFlight: number;
  scimRetryStatus: 429 | 503;
  eraseAfterDays?: number;
  /** The Docker registry to issue tokens for. */
  registryService?: string;
  /** The full URL of the core's GraphQL endpoint. */
  coreUrl?: string;
}

export type SettingName = keyof Config;

/** Values from the command line, which win over the environment. */
export type Flags = Partial<Record<SettingName, string | number | boolean>>;

interface Setting<Value> {
  env: string;
  /** In the notation of `--help`. */
  flag: string;
  help: string;
  default?: string;
  /** A secret's value is never repeated in an error. */
  secret?: true;
  /** Throws a `Rejection`. */
  parse: (text: string) => Value;
}

export const settings: { [Name in SettingName]-?: Setting<NonNullable<Config[Name]>> } = {
  host: {
    env: 'ENZI_HOST',
    flag: '--host <address>',
    help: 'address to listen on',
    default: '127.0.0.1',
    parse: host,
  },
  port: {
    env: 'ENZI_PORT',
    flag: '--port <number>',
    help: 'port to listen on; 0 takes a free one',
    default: '4000',
    parse: integer(0, 65535),
  },
  publicUrl: {
    env: 'ENZI_PUBLIC_URL',
    flag: '--public-url <url>',
    help: 'URL by which clients reach this server, if not the listening address',
    secret: true,
    parse: baseUrl,
  },
  dataDir: {
    env: 'ENZI_DATA_DIR',
    flag: '--data-dir <path>',
    help: 'folder for the embedded database and the secret key',
    default: envPaths('enzi', { suffix: '' }).data,
    parse: resolve,
  },
  databaseUrl: {
    env: 'DATABASE_URL',
    flag: '--database-url <url>',
    help: 'PostgreSQL 15 or later, in place of the embedded server',
    secret: true,
    parse: postgresUrl,
  },
  databasePoolSize: {
    env: 'ENZI_DATABASE_POOL_SIZE',
    flag: '--database-pool-size <number>',
    help: 'most database connections that serve requests',
    default: '10',
    parse: integer(1, 1000),
  },
  preparedStatements: {
    env: 'ENZI_PREPARED_STATEMENTS',
    flag: '--prepared-statements [boolean]',
    help: 'reuse prepared statements; they are off behind PgBouncer in any case',
    default: 'true',
    parse: boolean,
  },
  statementTimeout: {
    env: 'ENZI_STATEMENT_TIMEOUT',
    flag: '--statement-timeout <seconds>',
    help: 'longest that one database statement of a request may run',
    default: '60',
    parse: integer(1, 3600),
  },
  scimToken: {
    env: 'ENZI_SCIM_TOKEN',
    flag: '--scim-token <token>',
    help: 'SCIM token of the default directory, in place of a generated one',
    secret: true,
    parse: token,
  },
  adminToken: {
    env: 'ENZI_ADMIN_TOKEN',
    flag: '--admin-token <token>',
    help: 'admin token, in place of a generated one',
    secret: true,
    parse: token,
  },
  secretKey: {
    env: 'ENZI_SECRET_KEY',
    flag: '--secret-key <key>',
    help: 'key that encrypts stored secrets, in place of secret.key in the data folder',
    secret: true,
    parse: (text) => (text.length >= 32 ? text : reject('at least 32 characters long')),
  },
  tls: {
    env: 'ENZI_TLS',
    flag: '--tls [boolean]',
    help: "serve HTTPS, with a certificate from the server's own authority if none is given",
    default: 'false',
    parse: boolean,
  },
  tlsCert: {
    env: 'ENZI_TLS_CERT',
    flag: '--tls-cert <path>',
    help: 'PEM file with the certificate chain for HTTPS',
    secret: true,
    parse: pemPath,
  },
  tlsKey: {
    env: 'ENZI_TLS_KEY',
    flag: '--tls-key <path>',
    help: "PEM file with that certificate's private key",
    secret: true,
    parse: pemPath,
  },
  corsOrigins: {
    env: 'ENZI_CORS_ORIGINS',
    flag: '--cors-origins <origins>',
    help: 'comma-separated origins whose pages may call /graphql',
    default: '',
    parse: origins,
  },
  maxInFlight: {
    env: 'ENZI_MAX_IN_FLIGHT',
    flag: '--max-in-flight <number>',
    help: 'requests in progress beyond which the answer is 503',
    default: '512',
    parse: integer(1, 1_000_000),
  },
  eraseAfterDays: {
    env: 'ENZI_ERASE_AFTER_DAYS',
    flag: '--erase-after-days <days>',
    help: 'erase everyone who has been deactivated or deleted for this long; never by default',
    parse: integer(1, 36_500),
  },
  scimRetryStatus: {
    env: 'ENZI_SCIM_RETRY_STATUS',
    flag: '--scim-retry-status <status>',
    help: 'what SCIM answers in an outage or overload: 503 or 429; Okta gets 429 in any case',
    default: '503',
    parse: (text) => (oneOf('503', '429')(text) === '429' ? 429 : 503),
  },
  registryService: {
    env: 'ENZI_REGISTRY_SERVICE',
    flag: '--registry-service <name>',
    help: 'host name of a Docker registry to issue tokens for',
    parse: (text) =>
      /^\w[\w.-]{0,252}(:\d{1,5})?$/.test(text)
        ? text
        : reject('a host name, with a port if it needs one, such as registry.example.com:5000'),
  },
  logLevel: {
    env: 'ENZI_LOG_LEVEL',
    flag: '--log-level <level>',
    help: 'trace, debug, info, warn, error, fatal or silent',
    default: 'info',
    parse: oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'),
  },
  logFormat: {
    env: 'ENZI_LOG_FORMAT',
    flag: '--log-format <format>',
    help: 'json, pretty, or auto: pretty on a terminal',
    default: 'auto',
    parse: oneOf('auto', 'json', 'pretty'),
  },
  coreUrl: {
    env: 'ENZI_CORE_URL',
    flag: '--core-url <url>',
    help: 'URL of the core server, with or without /graphql',
    secret: true,
    parse: (text) => `${baseUrl(text).replace(/(?<!\/)\/graphql$/, '')}/graphql`,
  },
};

/** Throws one `StartupError` with a line for each bad value. An empty variable counts as unset. */
export function loadConfig(env: Record<string, string | undefined>, flags: Flags = {}): Config {
  const values: Partial<Record<SettingName, unknown>> = {};
  const problems: string[] = [];
  for (const name of Object.keys(settings) as SettingName[]) {
    const setting = settings[name];
    const flag = flags[name]?.toString();
    const source = flag === undefined ? setting.env : setting.flag.split(' ')[0];
    const text = flag ?? (env[setting.env] || setting.default);
    if (text === undefined) continue;
    try {
      // `--data-dir "$UNSET"` would otherwise mean the working directory.
      if (text === '' && setting.default !== '') reject('given a value');
      values[name] = setting.parse(text);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      const given = setting.secret || text === '' ? '' : `, not ${JSON.stringify(text)}`;
      problems.push(`${source} must be ${error.message}${given}`);
    }
  }
  const config = values as Config;
  if (problems.length === 0) problems.push(...conflicts(config));
  if (problems.length > 0) throw new StartupError(problems.join('\n'));
  return config;
}

function* conflicts(config: Config): Generator<string> {
  if (config.scimToken !== undefined && config.scimToken === config.adminToken) {
    yield 'ENZI_SCIM_TOKEN and ENZI_ADMIN_TOKEN must differ';
  }
  if ((config.tlsCert === undefined) !== (config.tlsKey === undefined)) {
    yield 'ENZI_TLS_CERT and ENZI_TLS_KEY must be set together';
  }
}
