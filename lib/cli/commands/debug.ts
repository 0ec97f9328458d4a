import { AsyncResult, Result } from '../../core/index.js';
import type { Flow } from '../../debug/index.js';
import { railwayText, recordingOf, reportHtml, serve, wantsColor } from '../../debug/internal.js';
import { plural } from '../../support/plural.js';
import { failure, type CommandError } from '../command-error.js';
import { parseArguments, usageError, type Command } from '../command.js';
import { Inbox } from '../debug/inbox.js';
import { MergedFlows } from '../debug/merged-flows.js';
import { endAs, Program, type Ending } from '../debug/program.js';
import { report } from '../report.js';
import { checkWritable, writeFiles } from '../write-files.js';

const options = {
  port: { type: 'string' },
  out: { type: 'string' },
  source: { type: 'boolean' },
} as const;

/** A server may have recorded hundreds, which would push its own output off the screen. */
const MAX_PRINTED_FLOWS = 20;

interface Plan {
  readonly command: string;
  readonly args: string[];
  readonly port: number;
  readonly out: string | undefined;
  readonly source: boolean;
}

export const debug: Command = {
  summary: 'Run a program, and show its flows and the trails of its Errs on a live page',

  help: `Usage: twotrack debug [options] -- <command> [arguments]

Runs a command, such as "node app.js" or "npm start", and records the traced flows of
its Node processes and the trails of their Errs, with source maps turned on. It ends when
the command does, and in the same way. If the page was never opened and there is no --out,
it prints the latest flows to stderr.

Options:
  --port <number>  The live page's port on 127.0.0.1; a free one by default
  --out <file>     Write the flows as one HTML file when the command ends
  --source         Put the lines of source around each step into that file`,

  run: (args) =>
    AsyncResult.gen(function* () {
      const plan = yield* readPlan(args);
      const merged = new MergedFlows();
      const page = yield* attempt('serve the page', () => serve(merged, { port: plan.port }));
      return yield* record(plan, merged, page.url)
        .finally(() => page.close())
        .map(endAs);
    }),
};

function readPlan(words: string[]): Result<Plan, CommandError> {
  const divider = words.includes('--') ? words.indexOf('--') : words.length;
  const [command, ...args] = words.slice(divider + 1);
  const misplaced = usageError('debug', 'Put the command after --, as in: -- node app.js.');
  if (!command) return Result.err(misplaced);

  return parseArguments('debug', words.slice(0, divider), options)
    .ensure(({ positionals }) => positionals.length === 0, misplaced)
    .andThen(({ values: { port = '0', out, source = false } }) =>
      /^\d+$/.test(port) && Number(port) <= 65_535
        ? Result.ok({ command, args, port: Number(port), out, source })
        : Result.err(usageError('debug', `--port takes a number up to 65535, not "${port}".`)),
    );
}

function record(plan: Plan, merged: MergedFlows, url: string): AsyncResult<Ending, CommandError> {
  const { command, args, out } = plan;
  return AsyncResult.gen(function* () {
    // The check comes first, so that a long run does not end without its report.
    if (out !== undefined)
      yield* attempt(`write ${out}`, () => {
        checkWritable(out);
      });
    const inbox = yield* attempt('make a temporary folder', () => {
      return new Inbox(merged.runs, (process, recording) => {
        merged.update(process, recording);
      });
    });
    merged.onCommand = (command) => {
      inbox.send(command);
    };

    const program = new Program();
    return yield* attempt(`run ${command}`, () => {
      report(`Flows: ${url}`);
      return program.run(command, args, inbox.folder, out !== undefined);
    })
      .finally(() => inbox.close())
      .andThen((ending) => conclude(ending, merged, plan))
      .finally(() => {
        program.release();
      });
  });
}

/** A report that cannot be written fails the command, unless the program's own failure does. */
async function conclude(
  ending: Ending,
  { flows, excerpts, wereShown }: MergedFlows,
  { out, source }: Plan,
): Promise<Result<Ending, never>> {
  if (out === undefined && !wereShown) print(flows);
  const recorded = plural(flows.length, 'flow');
  if (flows.length === 0) report('No flow was recorded. Start one with .trace(name) on a Result.');
  else if (out === undefined) report(`Recorded ${recorded}. To keep them, add --out report.html.`);
  if (out === undefined) return Result.ok(ending);

  const html = reportHtml(recordingOf(flows, source ? Object.fromEntries(excerpts) : undefined));
  const { error } = await attempt(`write ${out}`, () => writeFiles(new Map([[out, html]])));
  report(error ? `error: ${error.message}` : `Wrote ${recorded} to ${out}.`);
  return Result.ok(error && ending === 0 ? 1 : ending);
}

function print(flows: Flow[]): void {
  if (flows.length === 0) return;
  const latest = flows.slice(-MAX_PRINTED_FLOWS);
  const text = railwayText(recordingOf(latest), { color: wantsColor(process.stderr) });
  process.stderr.write(`\n${text}\n\n`);
  if (latest.length < flows.length) report(`These are the latest ${latest.length}.`);
}

function attempt<T>(action: string, work: () => T | Promise<T>): AsyncResult<T, CommandError> {
  return AsyncResult.try(
    async () => work(),
    (cause) => failure(`Cannot ${action}`, cause),
  );
}
