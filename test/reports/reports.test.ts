import { once } from 'node:events';
import http from 'node:http';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { seedEveryMembership, seedGroups, series } from '../../bench/seed.js';
import { addDirectory } from '../alerts/fixtures.js';
import { bearer, cookieOf, send, signIn, withCookie } from '../auth/doors.js';
import { seedUsers } from '../scim-facade/seeding.js';
import { useServer } from '../support/server.js';

const server = useServer();
const get = (path, options = bearer(server.adminToken)) =>
  send(`${server.url}/enzi/v0/reports/${path}`, options);

async function rowsOf(path, { id } = {}) {
  const { status, text } = await get(path);
  expect(status).toBe(200);
  return parse(text, { bom: true, columns: true }).filter(
    (row) => !id || [row.user_id, row.subject_id].includes(id),
  );
}

/** An instant that is after all earlier changes, and before all later ones. */
async function now() {
  const [{ at }] = await server.sql('SELECT pg_sleep(0.005), clock_timestamp() AS at, pg_sleep(0.005)');
  return at.toISOString();
}

let directory, ada, bo, admins, staff, quarterEnd, outset;

beforeAll(async () => {
  directory = await addDirectory(server);
  outset = await now();
  ada = await directory.createUser({ userName: 'ada@example.com', name: { formatted: '林 Ада "A", Jr.' } });
  bo = await directory.createUser({ userName: 'bo@example.com' });
  admins = await directory.createGroup('Admins', [ada]);
  staff = await directory.createGroup('Staff', [ada, bo]);
  await server.mutate('teamRoleSet', { id: admins.id, role: 'ADMIN' });
  const token = await server.createToken(ada.id);
  await server.mutate('serviceTokenCreate', { label: 'wall' }, '__typename', { token });
  quarterEnd = await now();
  await server.mutate('teamRoleSet', { id: admins.id, role: 'VIEWER' });
  await directory.deactivate(ada, { headers: { 'x-request-id': 'ada-leaves' } });
  await directory.scim('DELETE', `/Users/${bo.id}`);
  await directory.scim('DELETE', `/Groups/${staff.id}`);
});

const INSTANT = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);

describe('access.csv', () => {
  test('has a row for each user and team, with the role, since when, and the last use', async () => {
    const { user } = await server.admin(`{ user(id: "${ada.id}") { roleSince teams { edges { since } } } }`);
    expect(await rowsOf('access.csv')).toEqual([
      {
        user_id: ada.id,
        user_name: 'ada@example.com',
        full_name: '林 Ада "A", Jr.',
        directory: directory.name,
        status: 'INACTIVE',
        role: 'VIEWER',
        role_since: user.roleSince,
        last_used_at: INSTANT,
        team_id: admins.id,
        team: 'docker-datacenter/Admins_SCIM',
        team_role: 'VIEWER',
        member_since: user.teams.edges[0].since,
        inherited_through: '',
        repository_grants: '',
      },
    ]);
  });

  test('shows an earlier day as it was, with the users and teams that have been deleted since', async () => {
    const brief = ({ user_name, status, role, role_since, team, team_role }) => [
      user_name,
      status,
      role,
      role_since,
      team,
      team_role,
    ];
    expect((await rowsOf(`access.csv?at=${quarterEnd}`)).map(brief)).toEqual([
      ['ada@example.com', 'ACTIVE', 'ADMIN', INSTANT, 'docker-datacenter/Admins_SCIM', 'ADMIN'],
      ['ada@example.com', 'ACTIVE', 'ADMIN', INSTANT, 'docker-datacenter/Staff_SCIM', 'MEMBER'],
      ['bo@example.com', 'ACTIVE', 'MEMBER', '', 'docker-datacenter/Staff_SCIM', 'MEMBER'],
    ]);
    expect(await rowsOf(`access.csv?at=${outset}`)).toEqual([]);
  });

  test("lists each team's registry grants as they stood, for those who inherit the team too", async () => {
    const user = await directory.createUser();
    const [child, parent] = [
      await directory.createGroup('Child', [user]),
      await directory.createGroup('Parent', []),
    ];
    await directory.add(parent, [child]);
    const set = (pattern, access) =>
      server.mutate('repositoryGrantSet', { teamId: parent.id, pattern, access });
    const moments = [await now()];
    for (const step of [
      () => set('web/*', 'READ'),
      () => set('api', 'WRITE'),
      () => set('web/*', 'ADMIN'),
      () => server.mutate('repositoryGrantRemove', { teamId: parent.id, pattern: 'api' }),
      () => directory.scim('DELETE', `/Groups/${parent.id}`),
    ]) {
      await step();
      moments.push(await now());
    }
    const cells = [];
    for (const at of moments)
      cells.push((await rowsOf(`access.csv?at=${at}`, user)).map((row) => row.repository_grants));
    expect(cells).toEqual([
      ['', ''],
      ['', 'READ: web/*'],
      ['', 'WRITE: api\nREAD: web/*'],
      ['', 'WRITE: api\nADMIN: web/*'],
      ['', 'ADMIN: web/*'],
      [''],
    ]);
  });

  test('gives the status of each moment of a life', async () => {
    const user = await directory.createUser();
    const moments = [];
    for (const step of [
      () => directory.deactivate(user),
      () => directory.reactivate(user),
      () => server.mutate('userSuspend', { id: user.id }),
      () => server.mutate('userUnsuspend', { id: user.id }),
      () => server.mutate('userSuspend', { id: user.id }),
      () => directory.scim('DELETE', `/Users/${user.id}`),
    ]) {
      await step();
      moments.push(await now());
    }
    const statuses = [];
    for (const at of moments) statuses.push((await rowsOf(`access.csv?at=${at}`, user))[0]?.status);
    expect(statuses).toEqual(['INACTIVE', 'ACTIVE', 'SUSPENDED', 'ACTIVE', 'SUSPENDED', undefined]);
  });
});

test('leavers.csv says when access ended, who asked, what was revoked and what is left', async () => {
  const rows = await rowsOf(`leavers.csv?since=${quarterEnd}`);
  expect(rows.slice(0, 2)).toMatchObject([
    {
      user_name: 'ada@example.com',
      status: 'INACTIVE',
      access_ended_at: INSTANT,
      ended_by_event: 'user.deactivated',
      requester_type: 'DIRECTORY',
      requester: directory.name,
      request_id: 'ada-leaves',
      revoked: 'API_TOKEN: test',
      still_live: 'SERVICE_TOKEN: wall',
      team_count: '1',
    },
    {
      user_name: 'bo@example.com',
      status: 'DELETED',
      ended_by_event: 'user.deleted',
      revoked: '',
      still_live: '',
    },
  ]);
  expect(await rowsOf(`leavers.csv?until=${quarterEnd}`)).toEqual([]);
});

test('events.csv has the events of its span, with the people in them named', async () => {
  const rows = await rowsOf(`events.csv?since=${outset}&until=${quarterEnd}`, admins);
  expect(rows).toMatchObject([
    { type: 'team.created', subject_name: 'Admins_SCIM', directory: directory.name },
    { type: 'team.member_added', related_user_id: ada.id, related_user_name: 'ada@example.com' },
    {
      type: 'team.updated',
      actor_name: 'Admin token',
      before: '{"role": "MEMBER"}',
      after: '{"role": "ADMIN"}',
    },
  ]);
});

test('review.zip has the three reports of one period', async () => {
  const response = await fetch(
    `${server.url}/enzi/v0/reports/review.zip?until=${quarterEnd}`,
    bearer(server.adminToken),
  );
  expect(response.headers.get('content-disposition')).toBe(
    `attachment; filename="enzi-review-${quarterEnd.slice(0, 10)}.zip"`,
  );
  const files = Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer())));
  expect(Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes).toString()]))).toEqual({
    'access.csv': (await get(`access.csv?at=${quarterEnd}`)).text,
    'leavers.csv': (await get(`leavers.csv?until=${quarterEnd}`)).text,
    'events.csv': (await get(`events.csv?until=${quarterEnd}`)).text,
  });
});

describe('in a spreadsheet', () => {
  test('a report is UTF-8 with a byte order mark, and has Windows line ends', async () => {
    const { text, headers } = await get('access.csv');
    expect(text).toMatch(/^\uFEFFuser_id,user_name,[^\n]*\r\n.*林 Ада/);
    expect(headers).toMatchObject({
      'content-type': expect.stringMatching(/^text\/csv; charset=utf-8/),
      'cache-control': 'no-store',
    });
  });

  test('no name becomes a formula, whichever sign the cells are split at', async () => {
    const names = [
      '=1+1',
      '+1',
      '-1',
      '@SUM(A1)',
      '＝1',
      '  =1',
      'a;=1+1',
      'b;"=1+1',
      'c\t=1',
      'd\n=1',
      'e\r@1',
    ];
    for (const [index, formatted] of names.entries()) {
      await directory.createUser({ userName: `=cmd${index}`, name: { formatted }, active: false });
    }
    for (const report of ['access.csv', 'leavers.csv', 'events.csv']) {
      const { text } = await get(report);
      expect(text).toContain("'=cmd0");
      const cells = [...parse(text, { bom: true }).flat(), ...text.split(/[;\t\r\n]/)];
      expect(cells.filter((cell) => /^[ "]*[=+\-@＝]/.test(cell))).toEqual([]);
    }
    const shown = (await rowsOf('access.csv')).filter(({ user_name }) => user_name.includes('=cmd'));
    expect(shown.map(({ full_name }) => full_name.replaceAll("'", ''))).toEqual(names);
  });

  test('no cell is longer than Excel reads', async () => {
    const { user } = await server.mutate(
      'userCreate',
      { name: 'long', profile: { note: '😀'.repeat(50_000) } },
      'user { id }',
    );
    const [{ after }] = await rowsOf('events.csv', user);
    expect([after.length <= 32_767, after.at(-1)]).toEqual([true, '…']);
  });
});

test.each([
  ['access.csv?date=2020-01-01', /no parameter "date". It takes at/],
  ['access.csv?at=yesterday', /"at" must be given once, as RFC 3339/],
  ['access.csv?at=2020-01-01&at=2020-01-02', /"at" must be given once/],
  ['access.csv?at=2999-01-01', /in the future/],
  ['events.csv?since=2020-02-01&until=2020-01-01', /must be before/],
])('%s is refused', async (path, message) => {
  expect(await get(path)).toMatchObject({
    status: 400,
    body: { errors: [{ message: expect.stringMatching(message) }] },
  });
});

test('a time zone may be given with a bare plus', async () => {
  expect(await rowsOf('access.csv?at=2020-01-01T00:00:00+02:00')).toEqual([]);
});

test('reports are for viewers, by token or by session', async () => {
  const { secret } = await server.mutate('serviceTokenCreate', { label: 'auditor' }, 'secret');
  const member = await server.createToken((await server.createUser()).id);
  const callers = [
    bearer(secret),
    withCookie(cookieOf(await signIn(server, secret))),
    bearer(member),
    bearer(directory.token),
    {},
  ];
  for (const report of ['access.csv', 'leavers.csv', 'events.csv', 'review.zip']) {
    const statuses = [];
    for (const caller of callers) statuses.push((await get(report, caller)).status);
    expect(statuses).toEqual([200, 200, 403, 403, 401]);
  }
});

describe('a long report', () => {
  const groups = series('many');
  const groupIds = Array.from({ length: 1_500 }, (_, index) => groups.id(index));
  let userIds;

  beforeAll(async () => {
    userIds = await seedUsers(server, directory.id, 'seeded', 2_100);
    await seedGroups(server.sql, { directoryId: directory.id, groups, from: 0, to: groupIds.length });
    await seedEveryMembership(server.sql, groupIds, userIds.slice(500, 502));
    await server.sql("UPDATE users SET is_active = false WHERE name LIKE 'seeded%0'");
  });

  test('has every row once, also where a page ends within one user', async () => {
    const expected = userIds.flatMap((id, index) =>
      (index === 500 || index === 501 ? groupIds : ['']).map((team) => id + team),
    );
    const seeded = ({ user_name }) => user_name.startsWith('seeded');
    expect((await rowsOf('access.csv')).filter(seeded).map((row) => row.user_id + row.team_id)).toEqual(
      expected,
    );
    expect((await rowsOf('leavers.csv')).filter(seeded).map((row) => row.user_id)).toEqual(
      userIds.filter((_, index) => index % 10 === 9),
    );
  });

  test("is broken off when its reader's access ends", async () => {
    await server.sql(
      `INSERT INTO events (type, subject_id, subject_name, actor_type, actor_name, after)
       SELECT 'user.created', gen_random_uuid(), 'filler', 'SYSTEM', 'enzi', to_jsonb(repeat('x', 15000)) FROM generate_series(1, 2000)`,
    );
    const { secret, credential } = await server.mutate(
      'serviceTokenCreate',
      { label: 'slow' },
      'secret credential { id }',
    );
    const [response] = await once(
      http.get(`${server.url}/enzi/v0/reports/events.csv`, bearer(secret)),
      'response',
    );
    await server.mutate('credentialRevoke', credential);
    // A caller is checked again once a second has passed.
    await sleep(1_100);
    await expect(finished(response.resume())).rejects.toThrow(/aborted/);
    expect(server.logs).toContainEqual(
      expect.objectContaining({
        requestId: response.headers['x-request-id'],
        cause: expect.stringMatching(/credential/),
      }),
    );
  });
});
