// Programs that call, wrap and implement the callbacks of options.
import { configure, type LogEntry, type Logger } from 'twotrack';
import type { HtmlOptions, Recorder } from 'twotrack/debug';
import type { Profile, ResponseParts, SuccessDetails } from 'twotrack/http';

declare const ship: (level: string) => Promise<number>;
export const shipping: Logger = ({ level }) => ship(level);
export const counting: Logger = (entry) => entry.level.length;
export const isAsync = (logger: Logger, entry: LogEntry) => logger(entry) instanceof Promise;
export const fanOut =
  (loggers: Logger[]): Logger =>
  (entry) =>
    Promise.all(loggers.map((logger) => Promise.resolve(logger(entry))));
export const relay =
  (logger: Logger): Logger =>
  (...args) =>
    logger(...args);
export const bound = (logger: Logger, entry: LogEntry): unknown => logger.call(undefined, entry);
export const asserted = (logger: Logger, entry: LogEntry) => logger(entry) as Promise<void>;
export const returned: ReturnType<Logger> = 1;
export const plain: (entry: LogEntry) => unknown = shipping;
configure({ logger: async (entry) => ship(entry.level) });

export const profile: Profile = {
  onValue: (value, details) => ({ body: { value, count: details.successes.length } }),
  onEmpty: ({ successes }) => ({ body: successes }),
};
export const wrap = (base: Profile): Profile => ({
  onValue: (...args) => base.onValue?.(...args),
  onEmpty: (details) => base.onEmpty?.(details),
});
type OnValue = (value: unknown, details: SuccessDetails) => ResponseParts | undefined;
export const fromHook = (onValue: OnValue): Profile => ({ onValue });
export const forwarded = (hook: OnValue): Profile => ({ onValue: (...args) => hook(...args) });
export const toHook = ({ onValue }: Profile): OnValue | undefined => onValue;
export const details = (
  ...[, given]: Parameters<NonNullable<Profile['onValue']>>
): SuccessDetails => given;

export const wrapRecorder = (recorder: Recorder): Recorder => ({
  ...recorder,
  toHtml: (options?: HtmlOptions) => recorder.toHtml(options),
});
export const inferredOptions = (recorder: Recorder): Recorder => ({
  ...recorder,
  toHtml: (options) => recorder.toHtml({ source: options?.source ?? true }),
});
export const html = (recorder: Recorder, ...args: Parameters<Recorder['toHtml']>) =>
  recorder.toHtml(...args) + String(args[0]?.source);
