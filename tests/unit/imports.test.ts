// ESLint holds the order of the top folders. This holds the rest: at no depth do siblings import each other.
import { globSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../..');

/** For each file or folder, the siblings that it imports from. */
function siblingImports(folder: string) {
  const graph = new Map<string, Set<string>>();
  for (const file of globSync(`${folder}/**/*.{ts,tsx}`, { cwd: ROOT })) {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), 'utf8'));
    for (const { fileName } of importedFiles.filter(({ fileName }) => fileName.startsWith('.'))) {
      const [from, to] = [file, join(dirname(file), fileName)].map((path) => path.split(sep));
      const depth = from.findIndex((part, i) => part !== to[i]) + 1;
      const [importer, imported] = [from, to].map((parts) => parts.slice(0, depth).join('/'));
      graph.set(importer, (graph.get(importer) ?? new Set()).add(imported));
    }
  }
  return graph;
}

function cyclesIn(graph: Map<string, Set<string>>) {
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (node: string, path: string[]) => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(' -> '));
    else if (!done.has(node)) graph.get(node)?.forEach((next) => visit(next, [...path, node]));
    done.add(node);
  };
  graph.forEach((_, node) => visit(node, []));
  return cycles;
}

test.each(['shared/src', 'server/src', 'client/src'])('imports in %s point one way', (folder) => {
  const graph = siblingImports(folder);
  expect(graph.size).toBeGreaterThan(0);
  expect(cyclesIn(graph)).toEqual([]);
});
