import { X509Certificate } from 'node:crypto';
import { addDirectory, alertsOf } from '../alerts/fixtures.js';
import { unique } from '../scim-facade/fixtures.js';
import { startServer, useServer } from '../support/server.js';
import {
  askViewer,
  bearer,
  credentialsOf,
  deactivate,
  eventsOf,
  review,
  send,
  signIn,
  verify,
} from './doors.js';

const { decodeJwt, jwtVerify } = await importShared('node_modules/jose/dist/webapi/index.js');

const SERVICE = 'registry.example.com:5000';
const env = { ENZI_REGISTRY_SERVICE: SERVICE };
const server = useServer({ env });
const ALL = 'pull,push,delete,*';

const basic = (token, name = 'someone') => ({
  headers: { authorization: `Basic ${Buffer.from(`${name}:${token}`).toString('base64')}` },
});

function ask(token, scopes = [], { at = server, service = SERVICE, name } = {}) {
  const query = new URLSearchParams([['service', service], ...scopes.map((scope) => ['scope', scope])]);
  return send(`${at.url}/enzi/v0/registry/token?${query}`, token && basic(token, name));
}

const accessOf = async (token, ...scopes) => decodeJwt((await ask(token, scopes)).body.token).access;
const actionsOn = async ({ token }, repository) =>
  (await accessOf(token, `repository:${repository}:${ALL}`))[0]?.actions.join() ?? '';
const certificate = async (at = server) => (await send(`${at.url}/enzi/v0/registry/cert.pem`)).text;
const setGrant = ({ id }, pattern, access) =>
  server.mutate('repositoryGrantSet', { teamId: id, pattern, access }, 'grant { id pattern access since }');

const withToken = async (user) => ({
  ...user,
  token: (await server.mutate('registryTokenCreate', { userId: user.id, label: 'docker' }, 'secret')).secret,
});

/** A user with a registry token, in a team of their own that has these grants. */
async function memberWith(grants = {}) {
  const user = await withToken(await server.createUser());
  const team = await server.createGroup(unique('team'), [user.id]);
  for (const [pattern, access] of Object.entries(grants)) await setGrant(team, pattern, access);
  return { ...user, team };
}

describe('a token', () => {
  test('is signed by the key in cert.pem, names the user, and lasts a minute', async () => {
    const user = await memberWith({ 'platform/*': 'WRITE' });
    const { status, headers, body } = await ask(user.token, ['repository:platform/api:pull,push']);
    expect([status, headers['cache-control']]).toEqual([200, 'no-store']);
    const cert = new X509Certificate(await certificate());
    const { payload, protectedHeader } = await jwtVerify(body.token, cert.publicKey);
    expect(protectedHeader).toEqual({ alg: 'ES256', typ: 'JWT', x5c: [cert.raw.toString('base64')] });
    expect(payload).toEqual({
      iss: 'enzi',
      sub: user.userName,
      aud: SERVICE,
      jti: expect.any(String),
      iat: payload.nbf,
      nbf: expect.any(Number),
      exp: payload.nbf + 60,
      access: [{ type: 'repository', name: 'platform/api', actions: ['pull', 'push'] }],
    });
    const issued_at = new Date(payload.iat * 1000).toISOString();
    expect(body).toEqual({ token: body.token, access_token: body.token, expires_in: 60, issued_at });
  });

  test('is signed with a new key once the stored one has been deleted and the server restarted', async () => {
    const first = await startServer({ env });
    const token = await first.createToken((await first.createUser()).id);
    const old = await certificate(first);
    await first.sql('DELETE FROM registry_keys');
    const restarted = await first.startReplica();
    try {
      const signed = (await ask(token, [], { at: restarted })).body.token;
      const isSignedBy = (pem) =>
        jwtVerify(signed, new X509Certificate(pem).publicKey).then(Boolean, () => false);
      expect([await isSignedBy(await certificate(restarted)), await isSignedBy(old)]).toEqual([true, false]);
    } finally {
      await restarted.stop();
      await first.stop();
    }
  });

  test("has a key that is not under the bundles' authority, and can certify no other", async () => {
    const cert = new X509Certificate(await certificate());
    const authority = new X509Certificate((await send(`${server.url}/enzi/v0/auth/ca.pem`)).text);
    expect([cert.verify(cert.publicKey), cert.verify(authority.publicKey), cert.ca]).toEqual([
      true,
      false,
      false,
    ]);
    expect((await server.sql('SELECT sealed_key FROM registry_keys'))[0].sealed_key).toMatch(/^v1\./);
  });

  test('takes one statement, however much is asked', async () => {
    const { token } = await memberWith({ 'a/*': 'READ', 'b/c': 'WRITE' });
    await ask(token);
    const scopes = ['repository:a/b/c/d:pull', 'repository:b/c:push', 'registry:catalog:*'];
    expect(await server.statementsOf(() => ask(token, scopes))).toHaveLength(1);
  });

  test('is signed with the same key by a replica, and by none that has another secret key', async () => {
    const { token } = await memberWith();
    const pem = await certificate();
    const replica = await server.startReplica();
    try {
      await jwtVerify((await ask(token, [], { at: replica })).body.token, new X509Certificate(pem).publicKey);
    } finally {
      await replica.stop();
    }
    const stranger = await startServer({
      database: server.database,
      env: { ...env, ENZI_SECRET_KEY: 'k'.repeat(32) },
    });
    try {
      expect([(await ask(token, [], { at: stranger })).status, await certificate(stranger)]).toEqual([
        503,
        pem,
      ]);
      const [alert] = await alertsOf(stranger, { kinds: ['SECRET_KEY_MISMATCH'] });
      expect(alert.message).toContain("the registry's signing key");
    } finally {
      await stranger.stop();
    }
  });
});

describe('rights', () => {
  let user;
  beforeAll(async () => {
    user = await memberWith({
      'platform/*': 'WRITE',
      'platform/api': 'READ',
      'tools/lint': 'ADMIN',
      'mirror.example.com:443/*': 'READ',
    });
    await setGrant(await server.createGroup(unique('team'), [user.id]), 'platform/web/*', 'ADMIN');
    await memberWith({ '*': 'ADMIN' });
  });

  test.each([
    ['platform/db', 'WRITE', 'pull,push'],
    ['platform/a/b/c', 'WRITE', 'pull,push'],
    ['platform/api', 'WRITE', 'pull,push'],
    ['platform/web/app', 'ADMIN', ALL],
    ['tools/lint', 'ADMIN', ALL],
    ['mirror.example.com:443/app', 'READ', 'pull'],
    ['platform', null, ''],
    ['platform-two/api', null, ''],
    ['other/platform/api', null, ''],
    ['tools/lint/extra', null, ''],
    ['tools/linter', null, ''],
  ])('on %s the highest grant is %s', async (repository, repositoryAccess, actions) => {
    expect(await actionsOn(user, repository)).toBe(actions);
    const query =
      'query ($id: ID, $repository: String!) { user(id: $id) { repositoryAccess(repository: $repository) } }';
    expect((await server.admin(query, { id: user.id, repository })).user).toEqual({ repositoryAccess });
  });

  test('only what is asked for is granted, and less than that is no error', async () => {
    expect(await accessOf(user.token)).toEqual([]);
    expect(await accessOf(user.token, '')).toEqual([]);
    const scopes = [
      'repository:tools/lint:pull,fly repository:secret:pull',
      'repository(plugin):platform/p:push,delete',
      'registry:catalog:*',
      'other:tools/lint:pull',
    ];
    expect(await accessOf(user.token, ...scopes)).toEqual([
      { type: 'repository', name: 'tools/lint', actions: ['pull'] },
      { type: 'repository', class: 'plugin', name: 'platform/p', actions: ['push'] },
    ]);
  });

  test("a user's grants are listed with the teams that give them", async () => {
    const grants = `repositoryGrants(repository: "platform/web/app") { totalCount nodes { pattern team { id } } }`;
    const { viewer } = await server.admin(
      `{ viewer { user { ${grants} } } }`,
      {},
      { token: await server.createToken(user.id) },
    );
    expect(viewer.user.repositoryGrants).toEqual({
      totalCount: 2,
      nodes: [
        { pattern: 'platform/*', team: { id: user.team.id } },
        { pattern: 'platform/web/*', team: { id: expect.not.stringContaining(user.team.id) } },
      ],
    });
  });

  test("a child group's members inherit its parent's grants, and not the other way round", async () => {
    const [child, parent] = [await memberWith({ below: 'READ' }), await memberWith({ above: 'WRITE' })];
    await server.patch(`/Groups/${parent.team.id}`, [
      { op: 'add', path: 'members', value: [{ value: child.team.id }] },
    ]);
    expect([await actionsOn(child, 'above'), await actionsOn(parent, 'below')]).toEqual(['pull,push', '']);
    const query =
      '{ viewer { user { repositoryAccess(repository: "above") repositoryGrants { nodes { team { id } } } } } }';
    expect(
      (await server.admin(query, {}, { token: await server.createToken(child.id) })).viewer.user,
    ).toEqual({
      repositoryAccess: 'WRITE',
      repositoryGrants: { nodes: [{ team: { id: parent.team.id } }, { team: { id: child.team.id } }] },
    });
  });

  test("a team's grants are paged by pattern", async () => {
    const query = `query ($id: ID!, $after: String) { team(id: $id) {
      repositoryGrants(first: 3, after: $after) { nodes { pattern } pageInfo { endCursor } } } }`;
    const page = async (after) =>
      (await server.admin(query, { id: user.team.id, after })).team.repositoryGrants;
    const first = await page();
    expect(
      [...first.nodes, ...(await page(first.pageInfo.endCursor)).nodes].map(({ pattern }) => pattern),
    ).toEqual(['mirror.example.com:443/*', 'platform/*', 'platform/api', 'tools/lint']);
  });

  test('an admin has everything and the catalogue, a viewer nothing, and "*" no catalogue', async () => {
    const member = await memberWith();
    await server.mutate('teamRoleSet', { id: member.team.id, role: 'ADMIN' });
    expect(await actionsOn(member, 'any/thing')).toBe(ALL);
    expect(await accessOf(member.token, 'registry:catalog:*')).toEqual([
      { type: 'registry', name: 'catalog', actions: ['*'] },
    ]);
    await server.mutate('teamRoleSet', { id: member.team.id, role: 'VIEWER' });
    expect(await actionsOn(member, 'any/thing')).toBe('');
    await setGrant(member.team, '*', 'ADMIN');
    expect([
      await actionsOn(member, 'any/thing'),
      await accessOf(member.token, 'registry:catalog:*'),
    ]).toEqual([ALL, []]);
  });

  test.each([
    [
      'the member leaves the group',
      ({ id, team }) =>
        server.patch(`/Groups/${team.id}`, [{ op: 'remove', path: `members[value eq "${id}"]` }]),
    ],
    ['the group is deleted', ({ team }) => server.scim('DELETE', `/Groups/${team.id}`)],
    [
      'the grant is removed',
      ({ team }) => server.mutate('repositoryGrantRemove', { teamId: team.id, pattern: 'app' }),
    ],
  ])('end at once when %s', async (_, end) => {
    const member = await memberWith({ app: 'READ' });
    expect(await actionsOn(member, 'app')).toBe('pull');
    await end(member);
    expect(await actionsOn(member, 'app')).toBe('');
  });
});

describe('a request', () => {
  let user;
  beforeAll(async () => (user = await memberWith({ '*': 'ADMIN' })));

  test.each([
    ['repository', 'is malformed'],
    ['repository:app', 'is malformed'],
    ['repository::pull', 'is malformed'],
    [':app:pull', 'is malformed'],
    ['repository:app:PULL', 'is malformed'],
    ['repository:app:pull\n', 'is malformed'],
    ['repository:App:pull', "is not a repository's name"],
    ['repository:platform/*:pull', "is not a repository's name"],
    ['repository:platform/../secret:pull', "is not a repository's name"],
    ['repository:platform//api:pull', "is not a repository's name"],
    ['repository:a\0b:pull', "is not a repository's name"],
    [`repository:${'a'.repeat(256)}:pull`, "is not a repository's name"],
    ['repository:a:pull '.repeat(100), 'At most 100 scopes'],
  ])('with a malformed scope gets a reason and no token (%#)', async (scope, reason) => {
    const { status, body } = await ask(user.token, ['repository:fine:pull', scope]);
    expect([status, body]).toEqual([
      400,
      { errors: [{ code: 'BAD_USER_INPUT', message: expect.stringContaining(reason) }] },
    ]);
  });

  test('for another service is told which one is served', async () => {
    const { status, body } = await ask(user.token, [], { service: 'other' });
    expect([status, body.errors[0].message]).toEqual([400, expect.stringContaining(SERVICE)]);
  });

  test("needs a user's token as its password, under any name", async () => {
    for (const token of [user.token, await server.createToken(user.id)])
      expect((await ask(token, [], { name: 'urn:any:name' })).status).toBe(200);
    const { secret } = await server.mutate('serviceTokenCreate', { label: 'dashboard' }, 'secret');
    for (const token of [undefined, 'wrong', `${user.token}x`, server.adminToken, server.scimToken, secret]) {
      const { status, headers, body } = await ask(token);
      expect([status, headers['www-authenticate'], body.errors[0].code]).toEqual([
        401,
        'Basic realm="enzi"',
        'UNAUTHORIZED',
      ]);
    }
    expect(JSON.stringify(server.logs)).not.toContain(user.token);
  });

  test('by POST gets 404, which sends clients to GET', async () => {
    const options = { ...basic(user.token), method: 'POST', body: 'grant_type=password' };
    expect((await send(`${server.url}/enzi/v0/registry/token`, options)).status).toBe(404);
  });

  test('is counted under a route of its own', async () => {
    await ask(user.token);
    expect((await send(`${server.url}/metrics`, bearer(server.adminToken))).text).toContain(
      'route="registry",method="GET",status="200"',
    );
  });

  test('to a server with no registry names the setting', async () => {
    const query = '{ registry { service issuer realm certificateUrl } }';
    const base = `${server.url}/enzi/v0/registry`;
    expect((await server.admin(query)).registry).toEqual({
      service: SERVICE,
      issuer: 'enzi',
      realm: `${base}/token`,
      certificateUrl: `${base}/cert.pem`,
    });
    const plain = await startServer({ database: server.database });
    try {
      const { status, text } = await ask(user.token, [], { at: plain });
      expect([status, text]).toEqual([404, expect.stringContaining('ENZI_REGISTRY_SERVICE')]);
      expect((await plain.admin(query)).registry).toBeNull();
    } finally {
      await plain.stop();
    }
  });
});

describe('a registry token', () => {
  test("opens no other door, even an admin's", async () => {
    const { token, team } = await memberWith();
    await server.mutate('teamRoleSet', { id: team.id, role: 'ADMIN' });
    const answers = [
      await askViewer(server, bearer(token)),
      await verify(server, bearer(token)),
      await signIn(server, token),
      await server.scim('GET', '/Users', undefined, { token }),
      await send(`${server.url}/metrics`, bearer(token)),
      await send(`${server.url}/enzi/v0/reports/access.csv`, bearer(token)),
    ];
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(401));
    expect((await review(server, token)).body.status.authenticated).toBe(false);
  });

  test.each([
    ['deactivated', (user) => deactivate(server, user)],
    ['suspended', ({ id }) => server.mutate('userSuspend', { id })],
    ['deleted', ({ id }) => server.scim('DELETE', `/Users/${id}`)],
  ])('is revoked when its user is %s', async (outcome, leave) => {
    const user = await memberWith({ app: 'READ' });
    await leave(user);
    expect((await ask(user.token)).status).toBe(401);
    const where = `{ userId: "${user.id}", purpose: REGISTRY }`;
    const { credentials } = await server.admin(
      `{ credentials(where: ${where}) { nodes { kind purpose revocationReason } } }`,
    );
    expect(credentials.nodes).toEqual([
      { kind: 'API_TOKEN', purpose: 'REGISTRY', revocationReason: `USER_${outcome.toUpperCase()}` },
    ]);
  });

  test('shows its last use, and stops when it expires', async () => {
    const user = await memberWith();
    await ask(user.token);
    expect(await credentialsOf(server, user)).toMatchObject([{ lastUsedAt: expect.any(String) }]);
    await server.sql('UPDATE credentials SET expires_at = now() - interval $$1 second$$ WHERE user_id = $1', [
      user.id,
    ]);
    expect((await ask(user.token)).status).toBe(401);
  });

  test('comes back when a mass removal is undone, and still opens nothing else', async () => {
    const directory = await addDirectory(server, { massRemovalCount: 1 });
    const user = await withToken(await directory.createUser());
    await directory.deactivate(user);
    const [{ id: alertId }] = await directory.alerts();
    await directory.reactivate(user);
    expect((await ask(user.token)).status).toBe(401);
    await server.mutate('credentialsRestore', { alertId });
    expect([(await ask(user.token)).status, (await verify(server, bearer(user.token))).status]).toEqual([
      200, 401,
    ]);
  });
});

describe('a grant', () => {
  test('makes an event for each change, and ends with its team in the name of whoever deleted that', async () => {
    const team = await server.createGroup(unique('team'));
    const first = await setGrant(team, 'a/*', 'READ');
    expect(await setGrant(team, 'a/*', 'READ')).toEqual(first);
    await setGrant(team, 'a/*', 'ADMIN');
    await setGrant(team, 'b', 'WRITE');
    await server.mutate('repositoryGrantRemove', { teamId: team.id, pattern: 'a/*' });
    expect((await server.scim('GET', `/Groups/${team.id}`)).body.meta).toEqual(team.meta);
    await server.scim('DELETE', `/Groups/${team.id}`);

    const [read, admin, write] = [
      ['a/*', 'READ'],
      ['a/*', 'ADMIN'],
      ['b', 'WRITE'],
    ].map(([pattern, access]) => ({ pattern, access }));
    const events = (await eventsOf(server, { teamId: team.id })).filter(({ type }) => type.includes('grant'));
    expect(events.map(({ type, before, after, actor }) => [type, before, after, actor.type])).toEqual([
      ['team.grant_added', null, read, 'ADMIN_TOKEN'],
      ['team.grant_changed', read, admin, 'ADMIN_TOKEN'],
      ['team.grant_added', null, write, 'ADMIN_TOKEN'],
      ['team.grant_removed', admin, null, 'ADMIN_TOKEN'],
      ['team.grant_removed', write, null, 'DIRECTORY'],
    ]);
    expect((await server.attempt('repositoryGrantSet', { teamId: team.id, ...read })).code).toBe('NOT_FOUND');
  });

  test('does not outlive a team that is deleted while it is being set', async () => {
    const team = await server.createGroup(unique('team'));
    const set = (pattern) =>
      server.attempt('repositoryGrantSet', { teamId: team.id, pattern, access: 'READ' });
    const answers = await Promise.all([
      set('a'),
      set('a'),
      set('b'),
      set('c').then((answer) => server.scim('DELETE', `/Groups/${team.id}`).then(() => answer)),
      set('d'),
      set('e'),
      set('f'),
    ]);
    expect(answers.filter(({ code }) => code && code !== 'NOT_FOUND')).toEqual([]);
    expect(
      await server.sql('SELECT FROM repository_grants WHERE team_id = $1 AND until IS NULL', [team.id]),
    ).toEqual([]);
  });

  test('with a bad pattern is refused, and so is the removal of one that is not there', async () => {
    const { id: teamId } = await server.createGroup(unique('team'));
    for (const pattern of [
      '',
      'a*',
      '*/a',
      'a/*/b',
      'a/**',
      '/*',
      'a/',
      'Platform/*',
      'a b',
      'a:tag',
      'a\0',
      'a'.repeat(256),
    ]) {
      const { errors } = await server.attempt('repositoryGrantSet', { teamId, pattern, access: 'READ' });
      expect([pattern, errors?.[0].message]).toEqual([pattern, expect.stringContaining('is not a pattern')]);
    }
    expect((await server.attempt('repositoryGrantRemove', { teamId, pattern: 'a' })).code).toBe('NOT_FOUND');
    expect(await eventsOf(server, { teamId })).toHaveLength(1);
  });
});
