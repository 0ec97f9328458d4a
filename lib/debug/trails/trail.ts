import type { TrailStep } from '../../core/index.js';
import { now } from '../steps/clock.js';
import type { Site } from '../steps/site.js';

/** A long trail keeps this many of its first sites, and of its last. */
const [FIRST, LAST] = [16, 48];

/** Where an Err has been, and what became of it. An Err that is used again gets a new trail. */
export class Trail {
  /** When the Err was created, or for a constant, when this use of it began. */
  start = now();
  /** Whether anything has read the Err since it was last passed on. */
  isRead = false;
  /** Whether a step such as `match` or `unwrapOr` consumed the Err. */
  isHandled = false;
  /** Whether `tapErr` or `log` saw the Err. */
  isReported = false;
  /** Whether the Err was sent as an HTTP response. */
  isSent = false;
  /** Whether a traced flow shows the Err. */
  isTraced = false;
  /** Whether the trail of another Err continues this trail. */
  isReplaced = false;
  /** The error that the trail began with. */
  firstError: unknown;
  private sites: Site[] = [];
  private readonly visited = new Set<Site>();

  constructor(
    readonly error: unknown,
    /** Where the Err was created, if that is known. */
    readonly origin?: Site,
  ) {
    this.firstError = error;
    if (origin) this.add(origin);
  }

  /** Whether the Err was created at the top level of a module. */
  get isConstant(): boolean {
    return this.origin?.isTopLevel ?? false;
  }

  add(site: Site): void {
    if (site.steps.length > 0 && this.sites.push(site) > FIRST + LAST) this.sites.splice(FIRST, 1);
  }

  /**
   * Notes that the Err is used at a site. Returns `false` if that starts a new use. A repeated site
   * alone does not tell, since recursion passes a single Err through the same site many times.
   */
  visit(site: Site): boolean {
    if (site.steps.length === 0) return true;
    this.beginUse();
    const isRepeated = this.visited.has(site);
    this.visited.add(site);
    if (this.isSent) return false;
    return this.isConstant ? !isRepeated && !this.isReplaced : !(isRepeated && this.isHandled);
  }

  /** A constant's first use may come long after its module was loaded. */
  beginUse(): void {
    if (this.isConstant && this.visited.size === 0 && !this.isSent) this.start = now();
  }

  /** Puts the trail of the Err that this Err replaces before its own. */
  follow(earlier: Trail): void {
    const own = this.sites;
    this.sites = [...earlier.sites];
    for (const site of own) this.add(site);
    this.firstError = earlier.firstError;
    this.isReported ||= earlier.isReported;
    this.isTraced ||= earlier.isTraced;
    earlier.isReplaced = true;
  }

  /** Returns the origin, its callers and each step. A call that went through several of our functions is listed once. */
  steps(): TrailStep[] {
    return this.sites.flatMap(({ steps, position }, index) => {
      if (index === 0) return steps;
      return position === this.sites[index - 1]?.position ? [] : steps.slice(0, 1);
    });
  }
}
