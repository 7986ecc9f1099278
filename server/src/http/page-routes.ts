import compression from 'compression';
import express, { Router, type ErrorRequestHandler, type RequestHandler } from 'express';
import { join } from 'node:path';

const PAGES = [
  '/',
  '/new',
  '/race/:room',
  '/watch',
  '/watch/:room',
  '/career{/:cup}',
  '/studio',
  '/tracks',
  '/track/:id',
  '/explore/:id',
  '/daily{/:day}',
  '/trial/:id',
  '/replay{/:id}',
  '/player{/:id}',
];

/** The built client. It routes for itself, so every page is the same file, and so is the one for no page. */
export function pageRoutes(clientDir: string): Router {
  const page =
    (status: number): RequestHandler =>
    (request, response, next) => {
      if (status !== 200 && !request.headers.accept?.includes('text/html')) return next();
      response.status(status).set('Cache-Control', 'no-cache').sendFile('index.html', { root: clientDir });
    };
  const badAddress: ErrorRequestHandler = (error, request, response, next) => {
    if (error instanceof URIError) page(400)(request, response, () => next(error));
    else next(error);
  };
  return Router()
    .use(compression())
    .use('/assets', express.static(join(clientDir, 'assets'), { immutable: true, maxAge: '1y', index: false }))
    .get(PAGES, page(200))
    .get('/*rest', page(404))
    .use(badAddress);
}
