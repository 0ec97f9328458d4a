// Every 1.x copy of @opentelemetry/api shares its context manager and the active span through these
// two symbols. Importing the package instead would break twotrack/debug for users without it.
const API = Symbol.for('opentelemetry.js.api.1');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');

interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
  deleteValue(key: symbol): Context;
}

interface ContextManager {
  active(): Context;
  with<T>(context: Context, work: () => T): T;
}

// Cast: the global object is not declared with symbol keys.
const registry = globalThis as { [API]?: { context?: ContextManager } };

/** The active context, baggage and all, with `span` as its span. */
export function contextWith(span: object): Context {
  return (registry[API]?.context?.active() ?? contextOf({})).setValue(SPAN, span);
}

/** Runs work with `span` as the active span, if the program has a context manager. */
export function withSpan<T>(span: object, work: () => T): T {
  const manager = registry[API]?.context;
  return manager ? manager.with(contextWith(span), work) : work();
}

/** Lets steps find their flow in a program without a context manager. */
function contextOf(values: Readonly<Record<symbol, unknown>>): Context {
  return {
    getValue: (key) => values[key],
    setValue: (key, value) => contextOf({ ...values, [key]: value }),
    deleteValue: (key) => contextOf({ ...values, [key]: undefined }),
  };
}
