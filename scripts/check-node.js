// Runs the built server on another Node, and does the README's first job on it.
// Usage: npm run check:node -- [version]   (the newest by default; Linux only)
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { reachDatabase } from '../dist/postgres/open.js';
import { loadConfig } from '../dist/runtime/config.js';
import { createLogger } from '../dist/runtime/logger.js';
import { root } from './build-parts.js';
import { graphql, patchBody } from './enzi-client.js';
import { cleanEnvironment, CLI, spawnEnzi, untilServing } from './enzi-process.js';

const distribution = `node-linux-${process.arch}`;
const folder = await mkdtemp(join(tmpdir(), 'enzi-node-'));
const node = join(folder, 'node_modules', distribution, 'bin/node');
const output = (program, args, env) =>
  execFileSync(program, args, { cwd: folder, env: { ...cleanEnvironment(), ...env }, encoding: 'utf8' });

try {
  await writeFile(join(folder, 'package.json'), '{ "private": true }\n');
  const quiet = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  output('npm', ['install', ...quiet, `${distribution}@${process.argv[2] ?? 'latest'}`]);

  await withServer([], async (server) => {
    await checkLeaver(server, await followReadme(server));
    await writeFile(join(folder, 'ca.pem'), await (await fetch(`${server.url}/enzi/v0/auth/ca.pem`)).text());
  });
  await withServer(['--tls'], ({ url }) =>
    output('curl', ['-fsS', '--noproxy', '*', '--cacert', 'ca.pem', `${url}/readyz`]),
  );
  console.log(
    `Node ${output(node, ['--version']).trim()}: provisions, ends a leaver's access, and serves HTTPS`,
  );
} finally {
  await rm(folder, { recursive: true, force: true });
}

async function withServer(flags, use) {
  const options = { cwd: folder, command: [node, CLI] };
  const server = spawnEnzi(['serve', '--port', '0', '--data-dir', 'data', ...flags], options);
  try {
    await use(await untilServing(server));
  } finally {
    await server.stop();
  }
  assert.equal((await server.result).status, 0, server.stderr);
  assert.doesNotMatch(server.stderr, /^\(node:\d+\)/m, `Node warned:\n${server.stderr}`);
}

/** Runs the README's `curl` commands, and gives the user that they create. */
async function followReadme({ url, scimToken, adminToken }) {
  const readme = await readFile(join(root, 'README.md'), 'utf8');
  const env = { SCIM_TOKEN: scimToken, ADMIN_TOKEN: adminToken, no_proxy: '*' };
  const [user, answer] = [...readme.matchAll(/^```sh\n(curl[^]*?)^```/gm)].map(([, code]) => {
    const command = code.replace('http://127.0.0.1:4000', url);
    assert.ok(command.includes(url), `This would reach another server: ${code}`);
    return JSON.parse(output('sh', ['-c', command], env));
  });
  assert.deepEqual(answer, JSON.parse(/^```json\n([^]*?)^```/m.exec(readme)[1]));
  return user;
}

async function checkLeaver(server, { id }) {
  const { created } = await graphql(
    server,
    'mutation ($id: ID!) { created: tokenCreate(input: { userId: $id, label: "check" }) { secret } }',
    { id },
  );
  const headers = { authorization: `Bearer ${created.secret}` };
  const verify = async () => (await fetch(`${server.url}/enzi/v0/auth/verify`, { headers })).status;
  assert.equal(await verify(), 200);
  assert.equal(await deactivateInPackets(server, id), 200);
  assert.equal(await verify(), 401);
}

/** A lock holds up the token check, so the packets wait. Versions of Node differ in how they hand those over. */
async function deactivateInPackets({ scimUrl, scimToken }, id) {
  const config = loadConfig({}, { dataDir: join(folder, 'data'), logLevel: 'silent' });
  const database = await reachDatabase(config, createLogger(config), { attach: true });
  const locker = new pg.Client(database.url);
  const headers = { authorization: `Bearer ${scimToken}`, 'content-type': 'application/scim+json' };
  const sent = request(`${scimUrl}/Users/${id}`, { method: 'PATCH', headers, agent: false });
  const answered = once(sent, 'response');
  try {
    await locker.connect();
    await locker.query('BEGIN; LOCK credentials');
    const body = JSON.stringify(patchBody({ op: 'replace', path: 'active', value: false }));
    for (const packet of body.match(/.{1,40}/g)) {
      sent.write(packet);
      await sleep(20);
    }
    sent.end();
    await sleep(20);
  } finally {
    await locker.end();
    await database.close();
  }
  const [response] = await answered;
  return response.resume().statusCode;
}
