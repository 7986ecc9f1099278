import { Router } from 'express';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';

export function themeRoutes(themes: ReadonlyMap<string, Theme>): Router {
  return Router()
    .get('/', (_request, response) => response.json([...themes.values()].map(({ name, title }) => ({ name, title }))))
    .get('/:name', (request, response) => {
      const theme = themes.get(request.params.name);
      if (!theme) throw new HttpError(404, 'not_found', 'This server has no theme of that name.');
      response.json(theme);
    });
}
