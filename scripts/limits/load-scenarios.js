// The costliest requests that the limits permit.
import { randomUUID } from 'node:crypto';
import { groupBody } from '../enzi-client.js';
import { graphqlRequest, scimRequest } from './client.js';
import { crowd, joiner, largeGroups, largeUsers, newUser, ordinary, times } from './data.js';
import { samlWaves } from './saml.js';
import { distinctKeys, repeated } from './waves.js';

const MIB = 1024 * 1024;

/** One client reads the whole answer. Then ten read for three seconds and leave, and ten never read. */
const reading = (name, seed, pathOf, minBytes) => ({
  name,
  async waves(server) {
    const data = await server.seeded(seed);
    const get = (options) =>
      scimRequest(server, 'GET', pathOf(data), undefined, { token: data.token, minBytes, ...options });
    return [
      [get({ expects: 200 })],
      times(10, () => get({ leavesAfterMs: 3_000, expects: [200, 'left'] })),
      times(10, () => get({ leavesAfterMs: 1_500, neverReads: true, expects: 'left' })),
    ];
  },
});

/** Sends a body that is costly for its size, and then three at once: more would only wait in line. */
const costly = (name, expects, request) => ({
  name,
  async waves(server) {
    const one = { ...(await request(server)), expects };
    return [[one], [one, one, one]];
  },
});

const patchUser = async (server, body) =>
  scimRequest(server, 'PATCH', `/Users/${(await newUser(server)).id}`, body);

async function patchGroup(server, body) {
  const { token, groupIds } = await server.seeded(ordinary);
  return scimRequest(server, 'PATCH', `/Groups/${groupIds[9]}`, body, { token });
}

/** 100,000 members, with names so long that the body has 15.9 MiB. */
async function hugeGroup(server) {
  const { token, userIds } = await server.seeded(crowd);
  const members = JSON.stringify(userIds.map((value) => ({ value, display: 'x'.repeat(105) })));
  const body = `{"displayName":"${randomUUID()}","members":${members}}`.padEnd(15.9 * MIB);
  return scimRequest(server, 'POST', '/Groups', body, { token, expects: 201, minBytes: 15e6 });
}

function unfinishedBodies(server) {
  const body = Buffer.alloc(MIB, ' ');
  const auth = (path, type) => ({
    url: `${server.url}/enzi/v0${path}`,
    method: 'POST',
    type,
    body: body.subarray(0, 10_000),
  });
  const kinds = [
    { ...scimRequest(server, 'POST', '/Users', body), sendsOnly: 100 },
    { ...scimRequest(server, 'POST', '/Users', body.subarray(0, 100)), sendsOnly: 10, isChunked: true },
    { ...graphqlRequest(server, body), sendsOnly: 100 },
    { ...auth('/auth/tokenreview', 'application/json'), sendsOnly: 100 },
  ];
  return kinds.flatMap((kind) => times(260, () => ({ ...kind, expects: 503 })));
}

/** Each kind has a budget of its own, and here all are drawn on at once. */
async function mix(server) {
  const [users, groups] = [await server.seeded(largeUsers), await server.seeded(largeGroups)];
  const read = (path, { token }) =>
    scimRequest(server, 'GET', path, undefined, { token, leavesAfterMs: 15_000, expects: [200, 'left'] });
  const query = '{ teams(first: 499) { nodes { members(first: 1000) { nodes { id } } } } }';
  const kinds = [
    () => hugeGroup(server),
    () => read('/Users?count=1000', users),
    () => read('/Groups?count=30', groups),
    () => graphqlRequest(server, { query }, { token: groups.token, expects: 'QUERY_TOO_COMPLEX' }),
  ];
  return [await Promise.all(kinds.flatMap((kind) => times(3, kind)))];
}

export const LOAD_SCENARIOS = [
  reading('1,000 users of 250 KB', largeUsers, () => '/Users?count=1000', 250e6),
  reading('30 groups of 30,000', largeGroups, () => '/Groups?count=30', 130e6),
  reading('a user in 50,000 groups', joiner, ({ userIds }) => `/Users/${userIds[0]}`, 7e6),
  {
    name: '500 clients that never read a large group',
    async waves(server) {
      const { token, groupIds } = await server.seeded(largeGroups);
      const options = { token, neverReads: true, leavesAfterMs: 5_000, expects: 'left' };
      return [
        times(500, (index) =>
          scimRequest(server, 'GET', `/Groups/${groupIds[index % 30]}`, undefined, options),
        ),
      ];
    },
  },
  {
    name: '12 group POSTs of 15.9 MiB',
    waves: async (server) => [await Promise.all(times(12, () => hugeGroup(server)))],
  },
  { name: 'a mix of large POSTs, pages and queries', waves: mix },
  {
    name: 'a PUT of 100,000 members',
    async waves(server) {
      const { token, userIds, groupIds } = await server.seeded(crowd);
      const put = (ids) => [
        scimRequest(server, 'PUT', `/Groups/${groupIds[0]}`, groupBody('Everyone', ids), {
          token,
          expects: 200,
        }),
      ];
      return [put(userIds), put([])];
    },
  },
  costly('a user with 1.3 million unknown keys', 200, (server) =>
    patchUser(server, `{"active":false,${distinctKeys(1_300_000)}}`),
  ),
  costly('a new user with 1.3 million unknown keys', [201, 409], (server) =>
    scimRequest(
      server,
      'POST',
      '/Users',
      `{"userName":"${randomUUID()}","emails":["a@example.com"],${distinctKeys(1_300_000)}}`,
    ),
  ),
  costly('a PATCH of 8 million values', 200, (server) => {
    const roles = `{"op":"add","path":"roles","value":[${repeated('0', 65_536)}]}`;
    return patchUser(server, `[{"active":false},${repeated(roles, 127)}]`);
  }),
  costly('a million objects, each of its own shape', 200, (server) => {
    const objects = times(999_000, (index) => `{"k${index.toString(36)}":0}`);
    return scimRequest(server, 'POST', '/.search', `{"count":0,"extra":[${objects}]}`);
  }),
  costly('2 million members that are no ids', 204, (server) =>
    patchGroup(server, `{"members":[${times(2_000_000, (index) => `"${index.toString(36)}"`)}]}`),
  ),
  costly('400,000 unknown members', 204, (server) =>
    patchGroup(server, { members: times(400_000, () => randomUUID()) }),
  ),
  costly('400,000 members for a group that is gone', 404, (server) =>
    scimRequest(server, 'PATCH', `/Groups/${randomUUID()}`, { members: times(400_000, () => randomUUID()) }),
  ),
  costly('400,000 member operations', 204, (server) =>
    patchGroup(
      server,
      `[${repeated('{"members":["a"]},{"op":"remove","path":"members","value":["b"]}', 200_000)}]`,
    ),
  ),
  {
    name: '500 bodies of 60 KB that parse into 1.3 MB',
    async waves(server) {
      const body = `{"count":0,"extra":[${repeated('{}', 20_000)}]}`;
      return [times(500, () => scimRequest(server, 'POST', '/.search', body, { expects: 200 }))];
    },
  },
  { name: 'SAML responses of 1 MB and 4,500 tags', isCoreOnly: true, waves: samlWaves },
  { name: '520 SCIM bodies and 520 others that never finish', waves: (server) => [unfinishedBodies(server)] },
];
