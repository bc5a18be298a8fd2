import { verify as verifySignature, X509Certificate } from 'node:crypto';
import { startServer, useServer } from '../support/server.js';
import { cookieOf, send, verify, withCookie } from './doors.js';
import { inMinutes, signingKey, useIdentityProvider } from './identity-provider.js';
import { connectSaml, expectRefusal, problemsOf, samlSignIn, submit, visitIdp } from './saml-browser.js';

const XENC = 'http://www.w3.org/2001/04/xmlenc#';
const XENC11 = 'http://www.w3.org/2009/xmlenc11#';
const CBC = { encryptionAlgorithm: `${XENC}aes256-cbc` };
const BOTH = ['Assertion', 'Response'];

const server = useServer();
const idp = useIdentityProvider();
let certificate, name, sp, strangerKey;

const certificateOf = async ({ url }) => (await send(`${url}/enzi/v0/saml/cert.pem`)).text;
const replicaWith = (env) =>
  startServer({ database: server.database, env: { ENZI_PUBLIC_URL: server.url, ...env } });
const encrypted = ({ encryption, ...claims } = {}) => ({
  name,
  encryption: { certificate, ...encryption },
  ...claims,
});
const whoIs = async (response) => (await verify(server, withCookie(cookieOf(response)))).body;

beforeAll(async () => {
  const replica = await replicaWith();
  const seen = await Promise.all([server, replica, server].map(certificateOf)).finally(replica.stop);
  expect(new Set(seen).size).toBe(1);
  [certificate] = seen;
  strangerKey = await signingKey();
  name = (await server.createUser()).userName;
  const metadata = idp.metadata.replace('protocolSupport', 'WantAuthnRequestsSigned="true" $&');
  sp = await connectSaml(server, idp, { metadata });
});

test("the key is its own and not the authority's, is stored sealed, and is in our metadata", async () => {
  const own = new X509Certificate(certificate);
  const authority = new X509Certificate((await send(`${server.url}/enzi/v0/auth/ca.pem`)).text);
  expect([own.verify(own.publicKey), own.checkIssued(authority), own.ca]).toEqual([true, false, false]);
  expect(JSON.stringify(await server.sql('TABLE saml_keys'))).not.toContain('PRIVATE');
  const { text } = await send(sp.audience);
  expect(text.split(own.raw.toString('base64'))).toHaveLength(3);
  expect(text).toContain('AuthnRequestsSigned="true"');
  expect(text).not.toMatch(/cbc|rsa-1_5/);
});

test('requests are signed for a provider whose metadata asks for that', async () => {
  const { search, searchParams } = new URL((await send(`${server.url}/enzi/v0/saml/login`)).headers.location);
  const signed = /SAMLRequest=[^&]+&SigAlg=[^&]+/.exec(search)[0];
  expect(searchParams.get('SigAlg')).toMatch(/#rsa-sha256$/);
  expect(
    verifySignature(
      'sha256',
      Buffer.from(signed),
      certificate,
      Buffer.from(searchParams.get('Signature'), 'base64'),
    ),
  ).toBe(true);
});

describe('an encrypted assertion', () => {
  const keycloak = {
    encryptionAlgorithm: `${XENC11}aes256-gcm`,
    keyEncryptionAlgorithm: `${XENC11}rsa-oaep`,
    keyEncryptionDigest: 'sha256',
    keyEncryptionMgf: 'sha256',
  };
  const keyBesideData = (xml) => {
    const [key] = /<e:EncryptedKey.*<\/e:EncryptedKey>/s.exec(xml);
    return xml
      .replace(key, '')
      .replace(
        '</a:EncryptedAssertion>',
        `${key.replace('<DigestMethod', '$& xmlns="http://www.w3.org/2000/09/xmldsig#"')}$&`,
      );
  };

  test.each([
    ["in a signed response, by Shibboleth's defaults", { signed: ['Response'] }],
    ["by Keycloak's defaults", { signed: ['Response'], encryption: keycloak }],
    ['that is signed itself', {}],
    ['by AES-CBC, in a signed response', { signed: BOTH, encryption: CBC }],
    ['with its key beside the data', { edit: keyBesideData }],
    ['with an XML declaration', { encryption: { plaintext: (xml) => `<?xml version="1.0"?>\n${xml}` } }],
  ])('%s signs in', async (_, claims) => {
    const response = await samlSignIn(
      server,
      idp,
      encrypted({ attributes: [['fullname', 'Zoë Ünal']], ...claims }),
    );
    expect(await whoIs(response)).toMatchObject({ name, fullName: 'Zoë Ünal' });
  });

  test('may repeat a typed attribute for a thousand groups', async () => {
    await server.mutate('teamCreate', { name: 'thousandth', groupLinkName: `${'g'.repeat(60)} 999` });
    const attributes = Array.from({ length: 1_000 }, (_, index) => [
      'member-of',
      `${'g'.repeat(60)} ${index}`,
    ]);
    const response = await samlSignIn(server, idp, encrypted({ attributes, typed: true }));
    expect((await whoIs(response)).teams).toEqual(['docker-datacenter/thousandth']);
  });

  const changing = (plaintext) => ({ encryption: { plaintext } });
  test.each([
    ['with no signature', { signed: [] }, /Invalid signature/],
    [
      'altered before it was encrypted',
      changing((xml) => xml.replace('user-', 'USER-')),
      /Invalid signature/,
    ],
    ['that holds two', changing((xml) => xml + xml), /cannot be decrypted/],
    ['with a document type', changing((xml) => `<!DOCTYPE a>${xml}`), /cannot be decrypted/],
    ['with too many elements', changing((xml) => xml + '<a/>'.repeat(4_500)), /too many/],
    [
      'beside a plain one',
      { edit: (xml) => xml.replace('<p:Status>', '<a:Assertion/>$&') },
      /multiple assertions/,
    ],
    [
      'for another audience',
      { signed: ['Response'], audience: 'https://elsewhere.example.com' },
      /audience mismatch/,
    ],
    ['from another issuer', { issuer: 'https://elsewhere.example.com' }, /issuer/i],
    ['that has expired', { notOnOrAfter: inMinutes(-2), confirmedUntil: inMinutes(30) }, /expired/],
    [
      'by RSA 1.5',
      { signed: BOTH, encryption: { keyEncryptionAlgorithm: `${XENC}rsa-1_5` } },
      /rsa-1_5.*not accepted/,
    ],
    [
      'by Triple DES',
      { signed: BOTH, encryption: { encryptionAlgorithm: `${XENC}tripledes-cbc` } },
      /tripledes.*not accepted/,
    ],
    ['by AES-CBC, in an unsigned response', { encryption: CBC }, /sign the response too/],
    ['by OAEP with two hashes', { encryption: { keyEncryptionDigest: 'sha256' } }, /same hash/],
  ])('%s is refused', async (_, claims, cause) => {
    expectRefusal(server, await samlSignIn(server, idp, encrypted(claims)), cause);
  });

  test("is refused under a stranger's signature, or for a stranger's key", async () => {
    expectRefusal(
      server,
      await samlSignIn(server, idp, encrypted({ signed: BOTH, key: strangerKey })),
      /Invalid signature/,
    );
    const other = String(new X509Certificate(Buffer.from(strangerKey.certificate, 'base64')));
    expectRefusal(
      server,
      await samlSignIn(server, idp, encrypted({ encryption: { certificate: other } })),
      /cannot be decrypted/,
    );
  });

  test.each([
    ['GCM', {}, /cannot be decrypted/],
    ['CBC', { signed: BOTH, encryption: CBC }, /no valid signature/],
  ])('by %s has one page and one cause, wherever it is damaged', async (_, claims, cause) => {
    const form = await visitIdp(server, idp, encrypted(claims));
    const xml = Buffer.from(form.SAMLResponse, 'base64').toString();
    const pages = new Set();
    for (const [, value] of xml.matchAll(/CipherValue>([^<\s]+)</g)) {
      for (const place of [0, 20, -17, -1]) {
        const bytes = Buffer.from(value, 'base64');
        bytes[(place + bytes.length) % bytes.length] ^= 1;
        const response = await submit(server, {
          ...form,
          SAMLResponse: btoa(xml.replace(value, bytes.toString('base64'))),
        });
        expectRefusal(server, response, cause);
        pages.add(response.text.replace(response.headers['x-request-id'], ''));
      }
    }
    expect(pages.size).toBe(1);
    expect((await submit(server, form)).status).toBe(303);
  });
});

test('a wrong secret key stops only the sign-ins that need the key, and an admin is told why', async () => {
  const replica = await replicaWith({ ENZI_SECRET_KEY: 'another-secret-key-0123456789-0123456789' });
  try {
    await server.sql('DELETE FROM saml_problems');
    expectRefusal(replica, await send(`${replica.url}/enzi/v0/saml/login`), /another key/, 503);
    await connectSaml(server, idp, { signRequests: false });
    expectRefusal(replica, await samlSignIn(replica, idp, encrypted()), /another key/, 503);
    expect(await problemsOf(server, sp.directoryId)).toMatchObject(
      Array(2).fill({ cause: expect.stringContaining('ENZI_SECRET_KEY') }),
    );

    expect((await samlSignIn(replica, idp, { name })).status).toBe(303);
    expect(await certificateOf(replica)).toBe(certificate);
    expect((await send(`${replica.url}/enzi/v0/saml/metadata`)).status).toBe(200);
  } finally {
    await replica.stop();
  }
});

test('once the stored key is deleted, a new one is made and used without a restart', async () => {
  await server.sql('DELETE FROM saml_keys');
  const renewed = await certificateOf(server);
  expect(renewed).not.toBe(certificate);
  expectRefusal(server, await samlSignIn(server, idp, encrypted()), /decrypt/);
  expect((await samlSignIn(server, idp, encrypted({ encryption: { certificate: renewed } }))).status).toBe(
    303,
  );
});
