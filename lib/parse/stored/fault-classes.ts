import {
  AbortedError,
  BusinessRuleError,
  ConflictError,
  Fault,
  ForbiddenError,
  NotFoundError,
  ParseError,
  RateLimitError,
  TimeoutError,
  UnauthorizedError,
  UnexpectedError,
  ValidationError,
  type FaultCategory,
} from '../../faults/index.js';

/** A class of faults, whatever its constructor takes. */
export interface RevivableFault {
  /** The code that its faults are stored under. */
  readonly code: string;
  /** The prototype that they come back with. */
  readonly prototype: Fault;
}

const BUILT_IN: readonly RevivableFault[] = [
  AbortedError,
  BusinessRuleError,
  ConflictError,
  ForbiddenError,
  NotFoundError,
  ParseError,
  RateLimitError,
  TimeoutError,
  UnauthorizedError,
  UnexpectedError,
  ValidationError,
];

const CATEGORIES: Record<FaultCategory, true> = {
  general: true,
  validation: true,
  notFound: true,
  unauthorized: true,
  forbidden: true,
  conflict: true,
  businessRule: true,
  rateLimit: true,
  timeout: true,
  aborted: true,
  unavailable: true,
  upstream: true,
  internal: true,
};

export function isCategory(value: unknown): value is FaultCategory {
  return typeof value === 'string' && Object.hasOwn(CATEGORIES, value);
}

/** Finds the class of each stored fault, for one reading. */
export class FaultClasses {
  private readonly listed = new Map<string, RevivableFault>();
  private readonly generic = new Map<string, RevivableFault>();

  constructor(faults: readonly RevivableFault[]) {
    for (const listed of faults) {
      if ((this.listed.get(listed.code) ?? listed) !== listed) {
        throw new TypeError(`Two classes in faults have the code ${listed.code}`);
      }
      this.listed.set(listed.code, listed);
    }
  }

  /** A fault without fields of its own. No constructor runs: a subclass's may take anything. */
  blank(code: string, category: unknown): Fault {
    const found = this.listed.get(code) ?? this.unlisted(code, category);
    // Cast: an object with a fault's prototype is a fault.
    const fault = Object.create(found.prototype) as Fault;
    // The stored category stands, since a class such as `SagaError` sets it per fault.
    return Object.assign(fault, {
      code,
      category: isCategory(category) ? category : categoryOfClass(found),
    });
  }

  private unlisted(code: string, stored: unknown): RevivableFault {
    const category = isCategory(stored) ? stored : 'general';
    // Under another category, it is the writer's own fault that happens to share the code.
    const builtIn = BUILT_IN.find(
      (candidate) => candidate.code === code && categoryOfClass(candidate) === category,
    );
    if (builtIn) return builtIn;

    const key = `${category} ${code}`;
    const generic = this.generic.get(key) ?? Fault.define(code, { category });
    this.generic.set(key, generic);
    return generic;
  }
}

function categoryOfClass(faultClass: RevivableFault): FaultCategory {
  // Cast: `Fault.define` keeps the category in a static.
  return (faultClass as RevivableFault & { category: FaultCategory }).category;
}
