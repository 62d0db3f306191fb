// Cuts the operations that the loopback GitHub serves out of GitHub's OpenAPI description. The package that
// holds it unpacks to 400 MB, which is why it is not a dependency.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PACKAGE = '@octokit/openapi@24.0.0';
const DESCRIPTIONS = ['api.github.com', 'ghes-3.17'];
const SUPPORT = new URL('../test/support/github/', import.meta.url);
const PROSE = new Set(['description', 'example', 'examples', 'title', 'summary']);

interface Operation {
  readonly operationId: string;
  readonly parameters?: unknown[];
  readonly requestBody?: { content: Record<string, { schema: unknown }> };
}

interface Description {
  readonly paths: Record<string, Record<string, Operation>>;
}

const { operations: served } = (await import(new URL('operations.ts', SUPPORT).href)) as { operations: object };
const folder = mkdtempSync(join(tmpdir(), 'bootlift-openapi-'));
try {
  const archive = execFileSync('npm', ['pack', '--silent', PACKAGE], { cwd: folder, encoding: 'utf8' }).trim();
  const fileOf = (name: string): string => `package/generated/${name}.json`;
  execFileSync('tar', ['-xzf', archive, ...DESCRIPTIONS.map(fileOf)], { cwd: folder });
  const descriptions = DESCRIPTIONS.map((name) => [
    name,
    cut(JSON.parse(readFileSync(join(folder, fileOf(name)), 'utf8')) as Description),
  ]);
  const output = {
    source: `${PACKAGE}, MIT licence, copyright GitHub`,
    descriptions: Object.fromEntries(descriptions),
  };
  writeFileSync(new URL('openapi.json', SUPPORT), `${JSON.stringify(output)}\n`);
} finally {
  rmSync(folder, { recursive: true });
}

function cut(description: Description): unknown[] {
  return Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { operationId }]) => Object.hasOwn(served, operationId))
      .map(([method, { operationId, parameters = [], requestBody }]) =>
        inline(
          { id: operationId, method, path, parameters, body: requestBody?.content['application/json']?.schema },
          description,
        ),
      ),
  );
}

/** Follows references and drops the prose. Within `properties`, a key such as `title` is a field's name. */
function inline(value: unknown, root: Description, isFieldList = false): unknown {
  if (Array.isArray(value)) return value.map((item) => inline(item, root));
  if (typeof value !== 'object' || value === null) return value;
  if ('$ref' in value) {
    const steps = String(value.$ref).split('/').slice(1);
    return inline(
      steps.reduce<unknown>((parent, key) => (parent as Record<string, unknown>)[key], root),
      root,
    );
  }
  const kept = Object.entries(value).filter(([key]) => isFieldList || !PROSE.has(key));
  return Object.fromEntries(
    kept.map(([key, field]) => [key, inline(field, root, !isFieldList && key === 'properties')]),
  );
}
