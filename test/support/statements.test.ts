import { eventually } from './eventually.js';
import { MODES, useServer } from './server.js';

describe.each(MODES)('statementsOf (%s)', (mode) => {
  const server = useServer({ mode, env: { ENZI_DATABASE_POOL_SIZE: '2' } });
  const countOf = async (action) => (await server.statementsOf(action)).length;

  test('counts a request alike, whatever the background jobs do meanwhile', async () => {
    const { id } = await server.createUser();
    // A remote facade's log is sent with a token, whose check could share a batch with the request's.
    await eventually(async () => expect(await server.sql('SELECT FROM sync_log_entries')).toHaveLength(1));
    const read = () =>
      server.graphql('query ($id: ID) { user(id: $id) { name teams { totalCount } } }', { id });
    const alone = await countOf(read);
    const withJobs = await countOf(async () => {
      await read();
      const seen = server.statements.length;
      await eventually(() => expect(server.statements.length).toBeGreaterThan(seen));
    });
    expect(alone).toBeGreaterThan(1);
    expect(withJobs).toBe(alone);
  });

  test("counts a request alike, when the sync log's token check falls beside its own", async () => {
    const { id } = await server.createUser();
    let requests = 0;
    const read = () => (requests++, server.scim('GET', `/Users/${id}`));
    const each = await countOf(read);
    requests = 0;
    const total = await countOf(async () => {
      for (const end = Date.now() + 1_200; Date.now() < end;) await read();
    });
    expect(total).toBe(requests * each);
  });

  test('sees the statements of a SCIM write, with their values', async () => {
    const statements = await server.statementsOf(() => server.createGroup('Counted'));
    expect(JSON.stringify(statements.map(({ values }) => values))).toContain('Counted');
  });
});
