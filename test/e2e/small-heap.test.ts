import { randomUUID } from 'node:crypto';
import { CLI, TOKEN_SETTINGS, useCli } from '../support/cli.js';
import { clientsFor } from '../support/clients.js';

const cli = useCli();

test('a removal is not stopped for what the core reads to make it, though that is more than a query may load', async () => {
  const command = [process.execPath, '--max-old-space-size=200', CLI];
  const server = await cli.serve({ DATABASE_URL: await cli.database(), ...TOKEN_SETTINGS }, [], { command });
  const client = clientsFor(server);
  const leaver = await client.createUser();
  const { id } = await client.createGroup('Staff', [leaver.id]);
  const unknown = Array.from({ length: 280_000 }, () => randomUUID());

  const payload = await client.mutate(
    'teamUpdate',
    { id, memberChanges: [{ add: unknown }, { remove: [leaver.id] }] },
    'firstSkippedIds skippedCount team { members { totalCount } }',
    { token: server.scimToken },
  );
  expect(payload).toEqual({
    firstSkippedIds: unknown.slice(0, 10),
    skippedCount: unknown.length,
    team: { members: { totalCount: 0 } },
  });
});

test('a leaver goes although the heaps are shrunk on the way, by both threads', async () => {
  const command = [process.execPath, '--max-old-space-size=400', CLI];
  const server = await cli.serve({ DATABASE_URL: await cli.database(), ...TOKEN_SETTINGS }, [], { command });
  const client = clientsFor(server);
  const [leaver, stayer] = [await client.createUser(), await client.createUser()];
  const { id } = await client.createGroup('Staff', [leaver.id, stayer.id]);
  const value = [...Array.from({ length: 300_000 }, () => randomUUID()), leaver.id].map((value) => ({
    value,
  }));

  const { status } = await client.patch(`/Groups/${id}`, [{ op: 'remove', path: 'members', value }]);
  expect(status).toBe(204);
  expect((await client.scim('GET', `/Groups/${id}`)).body.members).toMatchObject([{ value: stayer.id }]);
});
