import express, { type Application } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import type { Limits } from '../limits.ts';
import type { Metrics } from '../metrics.ts';
import { answerErrors } from './errors.ts';
import type { FileThread } from './file-thread.ts';
import { limitAtOnce } from './limit-at-once.ts';
import { limitRate } from './limit-rate.ts';
import { matchmakeRoutes, type MatchmakingParts } from './matchmake-routes.ts';
import { pageRoutes } from './page-routes.ts';
import { recordRoutes } from './record-routes.ts';
import { roomRoutes, type RoomRouteParts } from './room-routes.ts';
import { StoreBudget } from './store-budget.ts';
import { themeRoutes, trackRoutes, type TrackParts } from './track-routes.ts';

interface AppParts extends TrackParts, MatchmakingParts, RoomRouteParts {
  limits: Limits;
  files: FileThread;
  metrics: Metrics;
  log: Logger;
}

/** From one address: a classroom's worth, which still leaves room in the generator's queue. */
const MAX_TRACKS_AT_ONCE = 32;

export function createApp(parts: AppParts, clientDir: string): Application {
  const { limits, metrics, rooms, cluster, addressOf } = parts;
  const limitRequests = limitRate(limits.maxRequestsPerMinute, 'requests', addressOf);
  const budget = new StoreBudget(parts.store, limits, addressOf);
  const app = express();
  app.use(securityHeaders());
  app.get('/healthz', (_request, response) => {
    // Without Redis a process still runs its races and opens new ones, so it must not be restarted for that.
    const status = rooms.isDraining ? 'draining' : cluster?.seesWholeGame === false ? 'degraded' : 'ok';
    response
      .status(rooms.isDraining ? 503 : 200)
      .set('Cache-Control', 'no-store')
      .json({ status });
  });
  app.get('/metrics', limitRequests, async (_request, response) => response.type('text').send(await metrics.text()));
  app.use('/matchmake', limitRate(limits.maxJoinsPerMinute, 'joins', addressOf), matchmakeRoutes(parts));

  const api = express.Router();
  api.use(limitRequests);
  api.post('/tracks{/*rest}', limitAtOnce(MAX_TRACKS_AT_ONCE, addressOf));
  api.use(roomRoutes(parts));
  api.use('/themes', themeRoutes(parts.themes));
  api.get('/cars', (_request, response) => response.json([...parts.cars.values()]));
  api.use(recordRoutes(parts, budget));
  api.use('/tracks', trackRoutes(parts, parts.files, budget));
  api.use(notFound);
  app.use('/api', api);

  app.use(pageRoutes(clientDir));
  app.use(notFound);
  app.use(answerErrors(parts.log, metrics));
  return app;
}

function securityHeaders(): express.RequestHandler {
  const self = ["'self'"];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: self,
        imgSrc: [...self, 'data:', 'blob:'],
        baseUri: ["'none'"],
        objectSrc: ["'none'"],
        formAction: self,
        frameAncestors: self,
      },
    },
    // Whether a host is HTTPS-only is for the proxy that ends TLS to say.
    strictTransportSecurity: false,
  });
}

function notFound(): never {
  throw new HttpError(404, 'not_found', 'There is nothing at this address.');
}
