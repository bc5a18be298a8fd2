// The costliest response that anyone can post: as large as the limits allow, and wrong only in its signature.
import { graphql } from '../enzi-client.js';
import { times } from './data.js';
import { aloneAndTenfold } from './waves.js';

const SAML = 'urn:oasis:names:tc:SAML:2.0';
const SIGNATURE = 'http://www.w3.org/2000/09/xmldsig#';
const CANONICAL = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const ISSUER = 'https://idp.example.com';

/** Any certificate will do, since nothing is signed with its key. */
async function connectSaml(server) {
  const pem = await (await fetch(`${server.url}/enzi/v0/saml/cert.pem`)).text();
  const metadata = `<EntityDescriptor xmlns="${SAML}:metadata" entityID="${ISSUER}">
    <IDPSSODescriptor protocolSupportEnumeration="${SAML}:protocol">
      <KeyDescriptor use="signing"><KeyInfo xmlns="${SIGNATURE}"><X509Data>
        <X509Certificate>${pem.replace(/-----.*-----/g, '')}</X509Certificate>
      </X509Data></KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="${SAML}:bindings:HTTP-Redirect" Location="${ISSUER}/sso"/>
    </IDPSSODescriptor></EntityDescriptor>`;
  const { directory } = await graphql(server, '{ directory(name: "default") { id } }');
  await graphql(
    server,
    'mutation ($input: SamlConnectionSetInput!) { samlConnectionSet(input: $input) { __typename } }',
    {
      input: { directoryId: directory.id, metadata },
    },
  );
}

const group = (index) =>
  `<Attribute Name="groups"><AttributeValue>${String(index).padEnd(590, 'x')}</AttributeValue></Attribute>`;

const response = `<Response xmlns="${SAML}:protocol" ID="r" Version="2.0">
  <Status><StatusCode Value="${SAML}:status:Success"/></Status>
  <Assertion xmlns="${SAML}:assertion" ID="a" Version="2.0"><Issuer>${ISSUER}</Issuer>
    <Signature xmlns="${SIGNATURE}"><SignedInfo>
      <CanonicalizationMethod Algorithm="${CANONICAL}"/>
      <SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
      <Reference URI="#a">
        <Transforms><Transform Algorithm="${SIGNATURE}enveloped-signature"/><Transform Algorithm="${CANONICAL}"/></Transforms>
        <DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue>AAAA</DigestValue>
      </Reference></SignedInfo><SignatureValue>AAAA</SignatureValue></Signature>
    <AttributeStatement>${times(1_110, group).join('')}</AttributeStatement>
  </Assertion></Response>`;

export async function samlWaves(server) {
  await server.seeded(connectSaml);
  return aloneAndTenfold(() => ({
    url: `${server.url}/enzi/v0/saml/acs`,
    method: 'POST',
    type: 'application/x-www-form-urlencoded',
    body: Buffer.from(String(new URLSearchParams({ SAMLResponse: btoa(response) }))),
    expects: 403,
  }));
}
