import { plural } from '../../support/plural.js';
import type { Flow, FlowStatus, Recording, Step, StepOutcome, Track } from '../flow.js';
import { callLabel, hintFor, lengthLabel, markOf, trailLabel } from '../wording.js';
import { durationLabel, snapshotLabels, sourceLabel } from './labels.js';
import { inert, painter, type Paint, type Style } from './paint.js';

/** How a recording is drawn as text. */
export interface TextOptions {
  /** Whether to use colours; by default on a terminal, unless `NO_COLOR` is set. */
  readonly color?: boolean | undefined;
}

/** The success track runs on the left, the failure track on the right. */
type Lane = 'ok' | 'err';

const STATUS_STYLES: Record<FlowStatus, Style> = {
  active: 'cyan',
  success: 'green',
  handled: 'yellow',
  failed: 'red',
};

const STATIONS: Record<Track | 'handled', { mark: string; style: Style; note: string }> = {
  ok: { mark: '●', style: 'green', note: '' },
  err: { mark: '✖', style: 'red', note: '' },
  skipped: { mark: '○', style: 'faint', note: 'skipped' },
  threw: { mark: '▲', style: 'magenta', note: 'threw' },
  handled: { mark: '◆', style: 'yellow', note: 'handled' },
};

/** Flows nested deeper start again at the margin, so that recursion does not run off the screen. */
const MAX_NESTING = 12;
const MAX_CALL_WIDTH = 32;
const DURATION_WIDTH = 7;

/** Stands for the id of a step that was left out, which a failure past `maxSteps` follows. */
const OMITTED = -1;

/** Draws each flow from top to bottom, with its children under the steps that started them. */
export function railwayText({ flows }: Recording, { color }: TextOptions = {}): string {
  if (flows.length === 0) return 'No flows recorded.';
  const paint = painter(color);
  const depths = new Map<number | undefined, number>();
  for (const { id, parent } of flows)
    depths.set(id, ((depths.get(parent?.flow) ?? -1) + 1) % MAX_NESTING);
  const families = groupBy(flows, ({ id, parent }) => (depths.get(id) ? parent?.flow : undefined));
  const draw = (flow: Flow): string[] =>
    new Railway(flow, families.get(flow.id) ?? [], paint, draw).lines();
  return (families.get(undefined) ?? []).map((flow) => draw(flow).join('\n')).join('\n\n');
}

/** The drawing of one flow. */
class Railway {
  private readonly followers: Map<number, Step[]>;
  /** By step; under `undefined` those whose step is still running, or was left out. */
  private readonly children: Map<number | undefined, Flow[]>;
  private readonly callWidth: number;

  constructor(
    private readonly flow: Flow,
    children: readonly Flow[],
    private readonly paint: Paint,
    private readonly drawChild: (child: Flow) => string[],
  ) {
    const ids = new Set<number | undefined>(flow.steps.map(({ id }) => id));
    this.followers = groupBy(flow.steps, ({ after }) =>
      ids.has(after) ? after : after > 0 && flow.omittedSteps > 0 ? OMITTED : 0,
    );
    this.children = groupBy(children, ({ parent }) =>
      ids.has(parent?.step) ? parent?.step : undefined,
    );
    const widest = flow.steps.reduce(
      (width, step) => Math.max(width, inert(callLabel(step)).length),
      0,
    );
    this.callWidth = Math.min(Math.max(widest, 'start'.length), MAX_CALL_WIDTH);
  }

  lines(): string[] {
    const { origin, omittedSteps } = this.flow;
    const lane = origin ? laneAfter(origin, 'ok') : 'ok';
    const omitted = `⋮    ${plural(omittedSteps, 'more step')}`;
    const hint = hintFor(this.flow);
    const body = [
      ...(origin ? this.station(origin, lane) : []),
      ...this.route(0, lane),
      ...(omittedSteps > 0 ? [this.paint('faint', omitted)] : []),
      ...this.route(OMITTED, 'ok'),
      ...(hint ? [this.paint('faint', hint)] : []),
      ...this.childrenOf(undefined, '⋮    '),
    ];
    return [this.heading(), ...body.map((line) => `  ${line}`)];
  }

  private heading(): string {
    const { name, status, duration, source } = this.flow;
    return columns(
      this.paint('bold', inert(name)),
      this.paint(STATUS_STYLES[status], status),
      lengthLabel(this.flow),
      trailLabel(this.flow) ?? durationLabel(duration),
      this.paint('faint', sourceLabel(source)),
    );
  }

  /** All that follows a point. Where it forks, the last branch keeps the line and the others go aside. */
  private route(from: number, startLane: Lane): string[] {
    const parts: string[][] = [];
    let lane = startLane;
    let branches = this.followers.get(from) ?? [];
    for (let step = branches.at(-1); step; step = branches.at(-1)) {
      for (const branch of branches.slice(0, -1)) parts.push(this.siding(branch, lane));
      parts.push(this.step(step, lane));
      lane = laneAfter(step, lane);
      branches = this.followers.get(step.id) ?? [];
    }
    return parts.flat();
  }

  private siding(first: Step, lane: Lane): string[] {
    const lines = [...this.step(first, lane), ...this.route(first.id, laneAfter(first, lane))];
    const fork = this.paint(STATIONS[lane].style, lane === 'ok' ? '├───' : '  ├─');
    return [`${fork} branch`, ...lines.map((line) => this.rail(lane) + line)];
  }

  private step(step: Step, from: Lane): string[] {
    const lane = laneAfter(step, from);
    const points = this.paint(STATIONS[lane].style, lane === 'err' ? '╰─╮' : '╭─╯');
    return [
      ...(lane === from ? [] : [points]),
      ...this.station(step, lane, step),
      ...this.childrenOf(step.id, this.rail(lane)),
    ];
  }

  private station({ track, snapshot }: StepOutcome, lane: Lane, step?: Step): string[] {
    const { mark, style, note } = STATIONS[step ? markOf(step) : track];
    const [value = '', ...causes] = snapshotLabels(snapshot);
    const call = (step ? inert(callLabel(step)) : 'start').padEnd(this.callWidth);
    const duration =
      step && track !== 'skipped' && this.flow.count === undefined
        ? durationLabel(step.duration)
        : '';
    const line = columns(
      this.paint(style, onLane(mark, lane)),
      track === 'skipped' ? this.paint('faint', call) : call,
      this.paint('faint', duration.padStart(DURATION_WIDTH)),
      this.paint(style, note),
      lane === 'err' ? this.paint(style, value) : value,
      this.paint('faint', sourceLabel(step?.source)),
    );
    const margin = this.rail(lane) + ' '.repeat(this.callWidth + DURATION_WIDTH + 4);
    return [line, ...causes.map((cause) => `${margin}caused by ${cause}`)];
  }

  private childrenOf(step: number | undefined, rail: string): string[] {
    return (this.children.get(step) ?? []).flatMap(this.drawChild).map((line) => rail + line);
  }

  private rail(lane: Lane): string {
    return `${this.paint(STATIONS[lane].style, onLane('│', lane))}  `;
  }
}

function laneAfter({ track }: StepOutcome, before: Lane): Lane {
  if (track === 'skipped') return before;
  return track === 'ok' ? 'ok' : 'err';
}

function onLane(mark: string, lane: Lane): string {
  return lane === 'ok' ? `${mark}  ` : `  ${mark}`;
}

function columns(...cells: string[]): string {
  return cells.filter((cell) => cell !== '').join('  ');
}

/** `Map.groupBy`, which Node 20 lacks. */
function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}
