import type { TrailStep } from '../../core/index.js';
import type { Site } from './site.js';

/** A long trail keeps so many of its first places, and of its last. */
const [FIRST, LAST] = [16, 48];

/** Where one Err has been, and what became of it. */
export class Trail {
  /** Whether anything has looked at it since it was last passed on. */
  isRead = false;
  /** Whether a step such as `match` or `unwrapOr` consumed it. */
  isHandled = false;
  /** Whether `tapErr` or `log` saw it. */
  isReported = false;
  /** Whether a traced flow shows it, or another Err has taken its trail over. */
  isShownElsewhere = false;
  /** The error that the trail began with. */
  firstError: unknown;
  private sites: Site[] = [];

  constructor(readonly error: unknown) {
    this.firstError = error;
  }

  add(site: Site): void {
    if (this.sites.push(site) > FIRST + LAST) this.sites.splice(FIRST, 1);
  }

  /** Puts the way of the Err that this one replaces before its own. */
  follow(earlier: Trail): void {
    const own = this.sites;
    this.sites = [...earlier.sites];
    for (const site of own) this.add(site);
    this.firstError = earlier.firstError;
    this.isReported ||= earlier.isReported;
    this.isShownElsewhere ||= earlier.isShownElsewhere;
    earlier.isShownElsewhere = true;
  }

  /** Origin first, with its callers. One call is named once, however many of our functions it went through. */
  steps(): TrailStep[] {
    const steps: TrailStep[] = [];
    let latest = '';
    for (const site of this.sites) {
      const [place, ...callers] = site.read();
      const key = place && `${place.file}:${place.line}:${site.column}`;
      if (!place || !key || key === latest) continue;
      steps.push(place, ...(latest ? [] : callers));
      latest = key;
    }
    return steps;
  }
}
