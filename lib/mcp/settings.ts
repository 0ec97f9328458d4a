import type { BasicCredentials } from '../client/index.js';
import { serverOf } from '../client/internal.js';
import { Result } from '../core/index.js';
import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';
import { isRecord } from '../support/is-record.js';
import { SetupError } from './setup-error.js';
import type { Tool, ToolOptions, ToolSet } from './types.js';
import { BASE_URL, credentialVariables, HEADERS } from './variables.js';

type Environment = NonNullable<ToolOptions['env']>;
type Auth = Readonly<Record<string, string | BasicCredentials>>;

/** What the options and the environment come to. */
export interface Settings {
  /** Those that are not excluded. */
  readonly tools: readonly Tool[];
  readonly timeout: number;
  readonly baseUrlOf: (tool: Tool) => string | undefined;
  readonly auth: Auth;
  readonly headers: Readonly<Record<string, string>>;
  readonly maxAnswerLength: number;
}

/** No message repeats a value, since a URL or a header may hold a secret. */
export function readSettings(
  toolSet: ToolSet,
  {
    baseUrl,
    env = process.env,
    maxAnswerLength = 50_000,
    timeout = 30_000,
    exclude = [],
  }: ToolOptions,
): Result<Settings, SetupError> {
  return Result.gen(function* () {
    if (!(maxAnswerLength >= 1)) yield* refuse('maxAnswerLength must be 1 or more.');
    if (!(timeout >= 1)) yield* refuse('timeout must be 1 or more.');
    const tools = yield* without(exclude, toolSet.tools);
    const baseUrlOf = yield* readBaseUrl(
      { ...toolSet, tools },
      baseUrl?.toString() ?? valueIn(env, BASE_URL),
    );
    const headers = yield* readHeaders(env);
    return { tools, baseUrlOf, auth: readAuth(toolSet, env), headers, maxAnswerLength, timeout };
  });
}

/** A name that matches nothing is refused, since a slip would leave an operation on offer. */
function without(names: readonly string[], tools: readonly Tool[]): Result<Tool[], SetupError> {
  const namesOf = ({ name, clientMethod, operationId, tags = [], endpoint }: Tool): unknown[] => [
    name,
    clientMethod,
    operationId,
    `${endpoint.method} ${endpoint.path}`,
    ...tags,
  ];
  const known = new Set(tools.flatMap(namesOf));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined)
    return refuse(`exclude names "${unknown}", which is no operation or tag.`);
  const kept = tools.filter((tool) => !names.some((name) => namesOf(tool).includes(name)));
  return kept.length === 0 && names.length > 0
    ? refuse('exclude leaves no operation.')
    : Result.ok(kept);
}

function readBaseUrl(
  { definition, tools }: ToolSet,
  given: string | undefined,
): Result<Settings['baseUrlOf'], SetupError> {
  if (given !== undefined) {
    return isUsable(given)
      ? Result.ok(() => given)
      : refuse(
          `The base URL (${BASE_URL} or --base-url) must start with http:// or https://, and hold no user name or password.`,
        );
  }
  const baseUrlOf = ({ endpoint }: Tool): string | undefined => serverOf(endpoint, definition);
  return tools.every((tool) => isUsable(baseUrlOf(tool) ?? ''))
    ? Result.ok(baseUrlOf)
    : refuse(
        `The base URL is missing, and the document names no whole one. Set ${BASE_URL} to the address of the API.`,
      );
}

function isUsable(text: string): boolean {
  if (!/^https?:\/\/[^{}]+$/i.test(text) || !URL.canParse(text)) return false;
  const { username, password } = new URL(text);
  return !username && !password;
}

function readAuth({ definition }: ToolSet, env: Environment): Auth {
  const entries = [...credentialVariables(definition)].flatMap(
    ([scheme, variables]): [string, Auth[string]][] => {
      const values = variables.map((name) => valueIn(env, name));
      if (values.every((value) => value === undefined)) return [];
      const [first = '', password = ''] = values;
      return [[scheme, variables.length > 1 ? { username: first, password } : first]];
    },
  );
  return Object.fromEntries(entries);
}

function readHeaders(env: Environment): Result<Settings['headers'], SetupError> {
  const headers = tryInternal(() => {
    const parsed: unknown = JSON.parse(valueIn(env, HEADERS) ?? '{}');
    const isText = isRecord(parsed) && Object.values(parsed).every((it) => typeof it === 'string');
    // Cast: just checked. `Headers` throws for a name or a value that cannot be sent.
    return isText ? Object.fromEntries(new Headers(parsed as Settings['headers'])) : undefined;
  }, ignore).value;
  return headers
    ? Result.ok(headers)
    : refuse(`${HEADERS} must be a JSON object of headers, such as {"X-Tenant":"north"}.`);
}

/** A value read from a file often ends in a line break, and an empty one stands for none. */
export function valueIn(env: Environment, name: string): string | undefined {
  return env[name]?.replace(/[\r\n]+$/, '') || undefined;
}

function refuse(message: string): Result<never, SetupError> {
  return Result.err(new SetupError(message));
}
