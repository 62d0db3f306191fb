import { readFileSync } from 'node:fs';
import { Ajv, type ValidateFunction } from 'ajv';
import type { Parameters } from './operation.ts';

interface Schema {
  type?: string;
  nullable?: boolean;
  properties?: Record<string, Schema>;
}

interface Described {
  id: string;
  method: string;
  path: string;
  parameters: { name: string; in: string; required?: boolean; schema: Schema }[];
  body?: Schema;
}

const { descriptions } = JSON.parse(readFileSync(new URL('openapi.json', import.meta.url), 'utf8')) as {
  descriptions: Record<string, Described[]>;
};

const lenient = { strict: false, validateFormats: false };
const forParameters = new Ajv({ ...lenient, coerceTypes: true });
const forBodies = new Ajv(lenient);
const validators = new Map<Described, { parameters: ValidateFunction; body: ValidateFunction }>();

const routes = descriptions['api.github.com']!.map(({ id, method, path }) => ({
  id,
  method: method.toUpperCase(),
  pattern: new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+?)')}$`),
}));

export function findRoute(method: string, url: URL, path: string) {
  const route = routes.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (route === undefined) return undefined;
  const inPath = Object.entries(route.pattern.exec(path)!.groups ?? {}).map(([name, value]) => [
    name,
    decodeURIComponent(value),
  ]);
  return { id: route.id, parameters: Object.fromEntries([...url.searchParams, ...inPath]) as Parameters };
}

/** How a request departs from the descriptions of github.com and of Enterprise Server. */
export function violationsOf(id: string, parameters: object, body: object) {
  return Object.entries(descriptions).flatMap(([host, operations]) => {
    const described = operations.find((operation) => operation.id === id);
    if (described === undefined) return [`${host} has no ${id}`];
    const validate = validatorsOf(described);
    const errors = [
      ...(validate.parameters({ ...parameters }) ? [] : validate.parameters.errors!),
      ...(validate.body(body) ? [] : validate.body.errors!),
    ];
    return errors.map(
      ({ instancePath, message, params }) => `${id} on ${host}: ${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  });
}

function validatorsOf(described: Described) {
  if (!validators.has(described)) {
    const parameters = {
      type: 'object',
      properties: Object.fromEntries(described.parameters.map(({ name, schema }) => [name, schema])),
      required: described.parameters.filter(({ required }) => required).map(({ name }) => name),
    };
    validators.set(described, {
      parameters: forParameters.compile(strict(parameters)),
      body: forBodies.compile(strict(described.body ?? { type: 'object', properties: {} })),
    });
  }
  return validators.get(described)!;
}

// GitHub ignores a field that it does not know, so a misspelt one must fail here. OpenAPI 3.0 also allows a
// `nullable` without a `type`, which Ajv does not.
function strict(schema: Schema) {
  return JSON.parse(JSON.stringify(schema), (_key, value) => {
    if (value?.nullable !== undefined && value.type === undefined) delete value.nullable;
    return value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;
  });
}
