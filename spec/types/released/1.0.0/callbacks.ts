// Programs that call, wrap and implement the callbacks of options.
import type { LogEntry, Logger } from 'twotrack';
import type { Recorder } from 'twotrack/debug';
import type { ToolServer } from 'twotrack/mcp';

export const tee =
  (logger: Logger) =>
  (entry: LogEntry): void =>
    logger(entry);

export function forward(logger: Logger, entry: LogEntry): void {
  return logger(entry);
}

export const handler = (logger: Logger, entry: LogEntry): void | Promise<void> => logger(entry);

declare const recorder: Recorder;
export const pages = [recorder].map((each) => each.toHtml());
export const page: Promise<string> = Promise.resolve('done').then(recorder.toHtml.bind(recorder));
export const server: ToolServer = { close: () => Promise.resolve() };
