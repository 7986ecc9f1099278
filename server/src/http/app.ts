import express, { type Application } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import type { SupplyParts } from '../rooms/circuit-supply.ts';
import { listRooms } from '../rooms/listing.ts';
import { answerErrors, HttpError } from './errors.ts';
import { pageRoutes } from './page-routes.ts';
import { recordRoutes } from './record-routes.ts';
import { themeRoutes } from './theme-routes.ts';
import { trackRoutes } from './track-routes.ts';

/** For each address. Enough for a classroom behind one, all watching the room list. */
const API_REQUESTS_PER_MINUTE = 3000;

export function mountRoutes(app: Application, parts: SupplyParts, clientDir: string): void {
  app.use(securityHeaders());
  app.get('/healthz', (_request, response) => response.json({ status: 'ok' }));

  const api = express.Router();
  api.use(limitRate());
  api.get('/rooms', async (_request, response) => response.set('Cache-Control', 'no-store').json(await listRooms()));
  api.use('/themes', themeRoutes(parts.themes));
  api.use(recordRoutes(parts));
  api.use('/tracks', trackRoutes(parts));
  api.use(notFound);
  app.use('/api', api);

  app.use(pageRoutes(clientDir));
  app.use(notFound);
  app.use(answerErrors(parts.log));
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

function limitRate(): express.RequestHandler {
  const message = `At most ${API_REQUESTS_PER_MINUTE} requests a minute from one address. Wait a moment.`;
  return rateLimit({
    windowMs: 60_000,
    limit: API_REQUESTS_PER_MINUTE,
    standardHeaders: true,
    legacyHeaders: false,
    validate: { xForwardedForHeader: false, forwardedHeader: false },
    handler: (_request, _response, next) => next(new HttpError(429, 'too_many_requests', message)),
  });
}

function notFound(): never {
  throw new HttpError(404, 'not_found', 'There is nothing at this address.');
}
