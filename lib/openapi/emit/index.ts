import { ignore } from '../../support/ignore.js';
import type { Api } from '../model.js';
import { methodNames } from '../naming/methods.js';
import { typeNames, type TypeNames } from '../naming/types.js';
import { definitionOf } from '../wire.js';
import { emitFaults, type Faults } from './faults.js';
import { declarationsOf, implementationOf } from './method.js';
import { optionsTypeOf } from './options.js';
import { annotated, commentOf, typeOf } from './schema-type.js';
import { schemasImportOf, scopeOf } from './scope.js';
import { block, comment, indented, literal } from './text.js';
import { emitValidation } from './validation.js';

export interface ClientOptions {
  /** Whether error bodies with a constant `code` become fault classes. */
  readonly faults?: boolean | undefined;
  /** Whether successes are checked against their schemas. */
  readonly validate?: boolean | undefined;
  readonly warn?: (warning: string) => void;
}

/** The generated client, as text by file name. */
export function emitClient(api: Api, options: ClientOptions = {}): Map<string, string> {
  const names = typeNames(api);
  const { validate = false, warn = ignore } = options;
  const faults = options.faults ? emitFaults(api, names, warn) : undefined;
  if (options.faults && !faults) warn('--faults found no error schema with a constant "code".');
  const files = new Map([
    ['index.ts', indexOf(api, names, faults, validate)],
    ['schemas.ts', schemasOf(api, names)],
  ]);
  if (faults) files.set('faults.ts', faults.file);
  if (validate) files.set('validation.ts', emitValidation(api, names));
  return files;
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

function indexOf(
  api: Api,
  names: TypeNames,
  faults: Faults | undefined,
  validates: boolean,
): string {
  const scope = scopeOf(names, 'schemas.');
  const methods = [...methodNames(api.operations)];
  const declarations = methods.map(([operation, name]) =>
    declarationsOf(name, operation, scope, names, faults),
  );
  const signatures = declarations.map(({ signature }) => `${signature};`).join('\n\n');
  const webhooks = api.webhooks.map(
    ({ name, description, schema }) =>
      `${comment(description)}${annotated(`export type ${names.claim(name, 'Webhook')} =`, typeOf([schema], scope))};\n`,
  );
  const types = [...declarations.map((one) => one.types), ...webhooks].map((text) => `${text}\n`);
  const implementations = methods.map(([operation, name]) =>
    implementationOf(name, operation, faults),
  );
  const hasMethods = methods.length > 0;
  const imports = [
    'import * as twotrack from "twotrack/client";',
    ...(faults ? ['import * as faults from "./faults.js";'] : []),
    ...schemasImportOf(scope),
    ...(validates ? ['import { validator } from "./validation.js";'] : []),
  ];

  return `${imports.join('\n')}

${faults ? 'export * from "./faults.js";\n' : ''}export type * from "./schemas.js";

${types.join('')}${comment([`${api.title} ${api.version}`, api.description])}export interface ${names.api} {
${indented(signatures)}
}

/** The options of a client, and the credentials and server variables of this API. */
export type ${names.options} = ${optionsTypeOf(api)};

const definition: twotrack.ApiDefinition = ${literal(definitionOf(api))};

/** Makes the API's methods on a client, or on options for one. No method throws. */
export function createApi(clientOrOptions?: twotrack.Client | ${names.options}): ${names.api} {
  ${hasMethods ? 'const call = ' : ''}twotrack.createCaller(definition, clientOrOptions${validates ? ', validator' : ''});
${indented(`return ${block('{', implementations, '}', ',')};`)}
}
`;
}
