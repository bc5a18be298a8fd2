import { isIP } from 'node:net';
import { resolve } from 'node:path';

/** Its message completes the sentence "<setting> must be ...". */
export class Rejection extends Error {}

export function reject(expectation: string): never {
  throw new Rejection(expectation);
}

export function integer(min: number, max: number) {
  return (text: string): number =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
      ? Number(text)
      : reject(`a whole number from ${min} to ${max}`);
}

export function oneOf<const Choice extends string>(...choices: Choice[]) {
  return (text: string): Choice =>
    choices.find((choice) => choice === text.toLowerCase()) ?? reject(`one of ${choices.join(', ')}`);
}

export function boolean(text: string): boolean {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  return reject('true or false');
}

export function host(text: string): string {
  const bare = text.replace(/^\[(.*)\]$/, '$1');
  return isIP(bare) || /^[\w.-]+$/.test(bare) ? bare : reject('a host name or an IP address, with no port');
}

export function token(text: string): string {
  return /^[\x21-\x7e]{20,}$/.test(text)
    ? text
    : reject('at least 20 printable ASCII characters, with no spaces');
}

export function pemPath(text: string): string {
  return text.includes('-----BEGIN') ? reject('the path of a PEM file, not its contents') : resolve(text);
}

function webUrl(text: string): URL | undefined {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return url.username || url.password || url.search || url.hash ? undefined : url;
}

export function baseUrl(text: string): string {
  const url = webUrl(text) ?? reject('an http:// or https:// URL with no credentials, query or fragment');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

export function origins(text: string): string[] {
  return (text.match(/[^\s,]+/g) ?? []).map((item) => {
    const url = webUrl(item);
    return url?.pathname === '/' && !url.host.includes('*')
      ? url.origin
      : reject('a comma-separated list of origins such as https://tools.example.com');
  });
}

export function postgresUrl(text: string): string {
  // A URL for a Unix socket may have a user and no host, which only PostgreSQL's own syntax allows.
  return /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@localhost/'))
    ? text
    : reject(
        'a URL such as postgresql://user:password@host:5432/database, with special characters percent-encoded',
      );
}
