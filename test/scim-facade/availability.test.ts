import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pino from 'pino';
import { clientsFor } from '../support/clients.js';
import { eventually } from '../support/eventually.js';
import { MODES, startServer, useServer } from '../support/server.js';
import {
  bodyOf,
  bulkOf,
  clientOf,
  expectError,
  pathOf,
  storedMembers,
  storedUser,
  syncLogEntryOf,
  times,
} from './fixtures.js';
import { seedUsers } from './seeding.js';

const { startFacade } = await importShared('dist/app/facade.js');
const { loadConfig } = await importShared('dist/runtime/config.js');

const AS_OKTA = { headers: { 'user-agent': 'Okta SCIM Client 1.0.0' } };

/** Sends the head of a POST and holds its body back. */
function stalledPost(server, token, extra = {}) {
  const headers = { authorization: `Bearer ${token}`, 'content-length': 100, ...extra };
  const stalled = request(`${server.scimUrl}/Users`, { method: 'POST', headers, agent: false });
  stalled.on('error', () => {}).flushHeaders();
  return stalled;
}

function expectUnavailable(response) {
  expectError(response, 503);
  expect(response.headers.get('retry-after')).toMatch(/^[1-9]\d*$/);
}

/** Okta makes ten attempts, and doubles the wait before each of the nine that follow the first. */
function expectRetriedByOkta(response) {
  expectError(response, 429);
  const wait = response.headers.get('retry-after');
  expect(wait).toMatch(/^[1-9]\d*$/);
  expect(times(9, (retry) => wait * 2 ** retry).reduce((sum, seconds) => sum + seconds)).toBeGreaterThan(
    3600,
  );
}

describe.each(MODES)('under strain (%s)', (mode) => {
  const server = useServer({ outages: true, mode, env: { ENZI_MAX_IN_FLIGHT: '4' } });

  test('a bad token is refused before the body is read', async () => {
    const stalled = stalledPost(server, 'not-a-token-of-this-server');
    const [response] = await once(stalled, 'response');
    stalled.destroy();
    expect(response.statusCode).toBe(401);
  });

  test('bodies that never finish give way to other requests, with a status that is retried', async () => {
    const user = await server.createUser();
    const stalled = times(5, () => stalledPost(server, server.scimToken, AS_OKTA.headers));
    const [response] = await Promise.any(stalled.map((held) => once(held, 'response')));
    expect([response.statusCode, response.headers['retry-after']]).toEqual([429, '15']);
    // The token checks of the five take up a remote core's places for a moment.
    await eventually(async () => bodyOf(await server.scim('PATCH', pathOf(user), { active: false })));
    expect(await storedUser(server, user)).toMatchObject({ isActive: false });
    for (const held of stalled) held.destroy();
  });

  test('too many requests at work get 503, and those that break off give their places back', async () => {
    const release = await server.database.hold('LOCK user_counts');
    const headers = { authorization: `Bearer ${server.scimToken}` };
    const working = [];
    // A flush of the sync log may hold a place in the core for a moment, so a request that is turned away comes again.
    const work = () =>
      working.push(
        request(`${server.scimUrl}/Users?startIndex=2`, { headers, agent: false }, (answer) =>
          answer.resume().on('end', work),
        )
          .on('error', () => {})
          .end(),
      );
    times(4, work);
    try {
      await server.database.blocked(4);
      expectUnavailable(await server.scim('GET', '/Groups'));
      expectRetriedByOkta(await server.scim('GET', '/Groups', undefined, AS_OKTA));
      for (const held of working) held.destroy();
      await eventually(async () => bodyOf(await server.scim('GET', '/Groups')));
    } finally {
      await release();
    }
  });

  test('an outage is 429 for Okta', () =>
    server.withoutDatabase(async () =>
      expectRetriedByOkta(await server.scim('GET', '/Users', undefined, AS_OKTA)),
    ));

  test('sync log entries outlast an outage and a shutdown', async () => {
    const beforeOutage = await server.scim('GET', '/Users');
    await server.withoutDatabase(async () => expectUnavailable(await server.scim('GET', '/Users')));
    expect(await syncLogEntryOf(server, beforeOutage)).toMatchObject({ status: 200 });

    const replica = await startServer({ mode, database: server.database });
    const beforeShutdown = await replica.scim('GET', '/Groups');
    await replica.stop();
    expect(await syncLogEntryOf(server, beforeShutdown)).toMatchObject({ path: '/Groups' });
  });
});

describe('with ENZI_SCIM_RETRY_STATUS=429', () => {
  const server = useServer({ outages: true, env: { ENZI_SCIM_RETRY_STATUS: '429' } });

  test('an outage is 429 for everyone', () =>
    server.withoutDatabase(async () => expectRetriedByOkta(await server.scim('GET', '/Users'))));

  test('a server that is still starting answers as in an outage', async () => {
    const probe = createServer();
    await once(probe.listen(0, '127.0.0.1'), 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const client = clientsFor({ ...server, scimUrl: `http://127.0.0.1:${port}/enzi/v0/scim/v2` });

    // A server checks its configured tokens after it has begun to listen.
    const release = await server.database.hold('LOCK TABLE credentials');
    const starting = startServer({ database: server.database, env: { ENZI_PORT: String(port) } });
    try {
      expectUnavailable(await eventually(() => client.scim('GET', '/Users')));
      expectRetriedByOkta(await client.scim('GET', '/Users', undefined, AS_OKTA));
    } finally {
      await release();
      await (await starting).stop();
    }
  });
});

describe('a facade behind a proxy to its core', () => {
  // Before the core stops, since closing the facade sends it the last of the sync log.
  afterAll(async () => {
    await facade.close();
    proxy.closeAllConnections();
    proxy.close();
  });
  const server = useServer();
  /** Sees each GraphQL request, and may answer it. What it leaves unanswered goes on to the core. */
  let intercept;
  let facade, client, scim;
  const proxy = createServer(async (request, response) => {
    const body = await json(request);
    await intercept?.(response, body);
    if (response.writableEnded || response.destroyed) return;
    const token = request.headers.authorization.slice('Bearer '.length);
    const { status, text } = await server.graphql(body.query, body.variables, { token });
    response.writeHead(status, { 'content-type': 'application/json' }).end(text);
  });
  beforeAll(async () => {
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const coreUrl = `http://127.0.0.1:${proxy.address().port}/graphql`;
    facade = await startFacade({ ...loadConfig({ ENZI_PORT: '0' }), coreUrl }, pino({ level: 'silent' }));
    client = clientsFor({ scimUrl: facade.scimUrl, scimToken: server.scimToken });
    scim = clientOf(client);
  });
  afterEach(() => void (intercept = undefined));
  const breakWhere = (test) => (intercept = (response, body) => test(body) && response.destroy());

  test('answers 503 when the connection breaks, and 429 to Okta', async () => {
    breakWhere(() => true);
    expectUnavailable(await client.scim('GET', '/Users/someone'));
    expectRetriedByOkta(await client.scim('GET', '/Users/someone', undefined, AS_OKTA));
  });

  test.each([
    [502, 503],
    [503, 503],
    [504, 503],
    [401, 500],
    [404, 500],
  ])("turns a proxy's %d into %d", async (status, expected) => {
    intercept = (response) => response.writeHead(status, { 'content-type': 'text/html' }).end('<h1>No</h1>');
    expectError(await client.scim('GET', '/Users/someone'), expected);
  });

  test('logs the status that it sent', async () => {
    breakWhere(({ variables }) => variables?.id === 'someone');
    const response = await client.scim('GET', '/Users/someone', undefined, AS_OKTA);
    expect(await syncLogEntryOf(server, response)).toMatchObject({ status: 429, failed: true });
  });

  test("gives Okta's bulk operations 429, and still tries the removals among the rest", async () => {
    const [user, leaver] = [await scim.createUser(), await scim.createUser()];
    breakWhere(({ variables }) => variables?.input?.id === user.id);
    const patching = (resource, data) => ({ method: 'PATCH', path: pathOf(resource), data });
    const body = bulkOf(
      patching(user, { active: false }),
      patching(leaver, { externalId: 'x' }),
      patching(leaver, { active: false }),
    );
    expect(bodyOf(await client.scim('POST', '/Bulk', body, AS_OKTA)).Operations).toMatchObject([
      { status: '429', response: { status: '429' } },
      { status: '429' },
      { status: '200' },
    ]);
    expect(await storedUser(server, leaver)).toMatchObject({ isActive: false, externalId: null });
  });

  test.each([
    ['cannot be read', (id, response, { variables }) => variables?.id === id && response.destroy()],
    [
      'is too large for the proxy',
      (_id, response, { variables }) => variables?.input?.profile && response.writeHead(413).end(),
    ],
    [
      'is changed by someone else before each write',
      (id, _response, { variables }) =>
        variables?.input?.profile &&
        server.scim('PATCH', `/Users/${id}`, { externalId: String(variables.input.expectedVersion) }),
    ],
  ])('deactivates without a profile that %s', async (_title, interfere) => {
    const user = await scim.createUser({ title: 'Kept' });
    intercept = (response, body) => interfere(user.id, response, body);
    const response = await scim.send('PATCH', pathOf(user), { active: false, title: 'Dropped' });
    expect(bodyOf(response)).toMatchObject({ active: false, title: 'Kept' });
    expect((await syncLogEntryOf(server, response)).warnings).toEqual([expect.stringMatching(/dropped/)]);
  });

  test('reads nothing before a sound PUT or a plain deactivation', async () => {
    const user = await scim.createUser();
    breakWhere(({ variables }) => variables?.id === user.id);
    const put = await scim.send('PUT', pathOf(user), { ...user, title: 'New', active: false });
    expect(bodyOf(put)).toMatchObject({ title: 'New', active: false });
    const patched = await scim.send('PATCH', pathOf(user), { active: false });
    expect(await syncLogEntryOf(server, patched)).toMatchObject({ status: 200, warnings: [] });
  });

  test('a check of a token that hangs holds up no other request, and later ones do not get its answer', async () => {
    const directory = await server.createDirectory('Revoked');
    const read = () => client.scim('GET', '/Schemas', undefined, { token: directory.token });
    let deliver;
    intercept = async (response, { query }) => {
      if (!query.includes('query Caller')) return;
      intercept = undefined;
      const { text } = await server.graphql(query, {}, { token: directory.token });
      await new Promise((resolve) => (deliver = resolve));
      response.writeHead(200, { 'content-type': 'application/json' }).end(text);
    };
    const early = read();
    await eventually(() => expect(deliver).toBeDefined());
    await server.sql('UPDATE credentials SET revoked_at = now() WHERE directory_id = $1', [directory.id]);
    const later = await Promise.all(times(20, read));
    deliver();
    expect([(await early).status, ...new Set(later.map(({ status }) => status))]).toEqual([200, 401]);
  });

  test('a burst of requests shares checks of its token, and never those of another', async () => {
    let checks = 0;
    intercept = (_response, { query }) => query.includes('query Caller') && (checks++, sleep(100));
    const tokens = times(60, (index) => (index % 2 ? 'wrong' : server.scimToken));
    const answers = await Promise.all(
      tokens.map((token) => client.scim('GET', '/Schemas', undefined, { token })),
    );
    expect(answers.map(({ status }) => status)).toEqual(times(60, (index) => (index % 2 ? 401 : 200)));
    expect(checks).toBeLessThan(60);
  });

  test("shows one moment's members, though two people swap between the pages", async () => {
    const directory = await server.createDirectory('Large');
    const [first, ...ids] = await seedUsers(server, directory.id, 'member', 150);
    const [direct, proxied] = [clientOf(server, directory.token), clientOf(client, directory.token)];
    const [leaver, joiner] = [first, ids.pop()];
    const group = await direct.createGroup([leaver, ...ids].map((id) => ({ id })));
    const members = [{ value: leaver, operation: 'delete' }, { value: joiner }];
    intercept = (_response, { variables }) =>
      variables?.after && direct.send('PATCH', pathOf(group), { members });
    const [shown] = (await proxied.get('/Groups')).Resources;
    expect(shown.members.map(({ value }) => value)).toEqual([leaver, ...ids]);
    expect(await storedMembers(server, group)).toEqual([...ids, joiner]);
  });
});
