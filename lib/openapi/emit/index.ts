import type { Api } from '../model.js';
import { methodNames } from '../naming/methods.js';
import { typeNames, type TypeNames } from '../naming/types.js';
import { definitionOf } from '../wire.js';
import { declarationsOf, implementationOf } from './method.js';
import { optionsTypeOf } from './options.js';
import { annotated, commentOf, typeOf, type Scope } from './schema-type.js';
import { block, comment, indented, literal } from './text.js';

/** The generated client, as text by file name. */
export function emitClient(api: Api): Map<string, string> {
  const names = typeNames(api);
  return new Map([
    ['index.ts', indexOf(api, names)],
    ['schemas.ts', schemasOf(api, names)],
  ]);
}

function schemasOf(api: Api, names: TypeNames): string {
  const scope = scopeOf(names, '');
  const declarations = Array.from(
    api.schemas,
    ([reference, { schema }]) =>
      `${commentOf(schema)}${annotated(`export type ${scope.nameOf(reference)} =`, typeOf([schema], scope))};\n`,
  );
  return declarations.join('\n') || 'export {};\n';
}

function indexOf(api: Api, names: TypeNames): string {
  const scope = scopeOf(names, 'schemas.');
  const methods = [...methodNames(api.operations)];
  const declarations = methods.map(([operation, name]) =>
    declarationsOf(name, operation, scope, names),
  );
  const signatures = declarations.map(({ signature }) => `${signature};`).join('\n\n');
  const webhooks = api.webhooks.map(
    ({ name, description, schema }) =>
      `${comment(description)}${annotated(`export type ${names.claim(name, 'Webhook')} =`, typeOf([schema], scope))};\n`,
  );
  const types = [...declarations.map((one) => one.types), ...webhooks].map((text) => `${text}\n`);
  const implementations = methods.map(([operation, name]) => implementationOf(name, operation));
  const hasMethods = methods.length > 0;
  // Only what is used, for projects that compile with `noUnusedLocals`.
  const imports = [
    'import * as twotrack from "twotrack/client";',
    ...(scope.isUsed() ? ['import type * as schemas from "./schemas.js";'] : []),
  ];

  return `${imports.join('\n')}

export type * from "./schemas.js";

${types.join('')}${comment([`${api.title} ${api.version}`, api.description])}export interface ${names.api} {
${indented(signatures)}
}

/** The options of a client, and the credentials and server variables of this API. */
export type ${names.options} = ${optionsTypeOf(api)};

const definition: twotrack.ApiDefinition = ${literal(definitionOf(api))};

/** Makes the API's methods on a client, or on options for one. No method throws. */
export function createApi(clientOrOptions?: twotrack.Client | ${names.options}): ${names.api} {
  ${hasMethods ? 'const call = ' : ''}twotrack.createCaller(definition, clientOrOptions);
${indented(`return ${block('{', implementations, '}', ',')};`)}
}
`;
}

function scopeOf({ schemas }: TypeNames, prefix: string): Scope & { isUsed(): boolean } {
  let isUsed = false;
  return {
    blob: [...schemas.values()].includes('Blob') ? 'globalThis.Blob' : 'Blob',
    nameOf(reference) {
      const name = schemas.get(reference);
      if (name === undefined) throw new TypeError(`The model lacks the schema ${reference}`);
      isUsed = true;
      return prefix + name;
    },
    isUsed: () => isUsed,
  };
}
