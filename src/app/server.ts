import type { IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import { identify } from '../auth/identify.js';
import { registryRoutes } from '../auth/registry/routes.js';
import { authRoutes } from '../auth/routes.js';
import { readIdpMetadata } from '../auth/saml/idp-metadata.js';
import { serverTls } from '../auth/server-tls.js';
import { explainAppendedPath } from '../auth/verify.js';
import { requireReader } from '../domain/access/rights.js';
import { countOpenAlerts } from '../domain/alerts/find-alerts.js';
import { alertUpdater, watchAlerts } from '../domain/alerts/update-alerts.js';
import { bootstrap } from '../domain/bootstrap.js';
import { type Store, systemContext } from '../domain/context.js';
import { eraseLeavers } from '../domain/erasure/erase.js';
import { startHousekeeping } from '../domain/housekeeping.js';
import { graphqlEndpoint } from '../graphql/endpoint.js';
import { inProcessCore } from '../graphql/in-process.js';
import { playgroundRoutes } from '../graphql/playground/routes.js';
import { consolePages } from '../http/console-pages.js';
import { answerErrors, shedLoad } from '../http/error-responses.js';
import { healthRoutes } from '../http/health.js';
import { Metrics } from '../http/metrics.js';
import { listen } from '../http/server.js';
import { readTlsFiles } from '../http/tls-files.js';
import { reportRoutes } from '../reports/routes.js';
import type { Config } from '../runtime/config.js';
import { withLifetime } from '../runtime/lifetime.js';
import { answerWhileStarting, createScimFacade, SCIM_BASE_PATH } from '../scim-facade/facade.js';
import { oauthRoutes } from '../scim-facade/oauth/routes.js';
import { unauthenticated } from '../shared/errors.js';
import { startWebhookDispatcher } from '../webhook-delivery/dispatcher.js';
import { openStore } from './store.js';
import { route, webApp } from './web.js';

/** Starts the whole server: SCIM, GraphQL, sign-in and the console, on one port. */
export const startApp = (config: Config, logger: Logger) =>
  withLifetime(async (lifetime) => {
    const tlsFiles = await readTlsFiles(config);
    const tls = tlsFiles || config.tls ? { ...tlsFiles, awaitsAuthority: true } : undefined;
    const metrics = new Metrics();
    const whileStarting = answerWhileStarting(config);
    // First, so that a busy port is found before a database is made, and providers hear "try again" meanwhile.
    const listener = lifetime.own(
      await listen({ ...config, tls, logger, whileStarting, onResponse: metrics.observe }),
    );
    const store = await openStore(config, logger, lifetime, { attach: false });
    if (tls) listener.completeTls(await serverTls(store, config, logger));
    metrics.watchDatabase(store.db);

    const publicUrl = config.publicUrl ?? listener.url;
    const scimUrl = publicUrl + SCIM_BASE_PATH;
    const updateAlerts = alertUpdater(store);
    metrics.watchAlerts(() => countOpenAlerts(store.db));
    const services = {
      ...store,
      logger,
      updateAlerts,
      publicUrl,
      scimBaseUrl: scimUrl,
      readIdpMetadata,
      registryService: config.registryService,
    };
    const identifyCaller = (request: IncomingMessage) => identify(services, request);
    const authorizeReader = async (request: IncomingMessage) => {
      const { actor } = await identifyCaller(request);
      if (!actor) throw unauthenticated();
      requireReader(actor);
    };
    const graphql = lifetime.own(await graphqlEndpoint(services, { ...config, identify: identifyCaller }));
    const connect = inProcessCore(services);
    const facade = lifetime.own(createScimFacade({ ...config, connect, publicUrl, logger }));

    const web = webApp()
      .use(healthRoutes('database', () => store.db.checkReady()))
      .use(metrics.routes(authorizeReader))
      .use(oauthRoutes({ ...config, connect, publicUrl, logger }))
      .use(shedLoad(config.maxInFlight))
      .use('/graphql', playgroundRoutes(), graphql.router)
      .use(reportRoutes(store, identifyCaller))
      .use(authRoutes(services))
      .use(registryRoutes(services))
      .use(explainAppendedPath())
      .use(consolePages({ publicUrl }))
      .use((request, response) => facade.handle(request, response))
      .use(answerErrors(logger));

    // Last of all that can fail, so that a generated token is never stored without being shown.
    const generatedTokens = await applyTokenSettings(store, config, logger);
    lifetime.own(startHousekeeping(store, logger));
    if (config.eraseAfterDays) lifetime.own(eraseLeavers(store, config.eraseAfterDays, logger));
    lifetime.own(watchAlerts(updateAlerts, logger));
    lifetime.own(startWebhookDispatcher(store, logger));
    lifetime.own(listener).serve(route(facade, web));
    return { url: listener.url, publicUrl, scimUrl, graphqlUrl: `${publicUrl}/graphql`, generatedTokens };
  });

async function applyTokenSettings(store: Store, config: Config, logger: Logger) {
  const { scim, admin } = await bootstrap(systemContext(store), config);
  for (const { warning } of [scim, admin]) if (warning) logger.warn(warning);
  return { scim: scim.generated, admin: admin.generated };
}
