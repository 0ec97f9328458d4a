/** A problem's standard members, and the members of a fault that are not on its prototype. */
export const RESERVED: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'type',
  'title',
  'status',
  'detail',
  'instance',
  'code',
  'traceId',
  'errors',
  'internals',
  'category',
  'cause',
  'httpStatus',
  'expose',
]);

/** The compile error for a field that has a reserved name. */
export type Unpublishable<Name extends string> =
  `The field '${Name}' cannot be published, because every problem or fault has a member of that name`;

/** The member names of a problem. A subclass that declares one gets its type as the compile error. */
export declare class ProblemMembers {
  /** Reserved. */
  protected readonly type: Unpublishable<'type'>;
  /** Reserved. */
  protected readonly title: Unpublishable<'title'>;
  /** Reserved. */
  protected readonly status: Unpublishable<'status'>;
  /** Reserved. */
  protected readonly instance: Unpublishable<'instance'>;
  /** Reserved. */
  protected readonly traceId: Unpublishable<'traceId'>;
  /** Reserved. */
  protected readonly errors: Unpublishable<'errors'>;
  /** Reserved. */
  protected readonly internals: Unpublishable<'internals'>;
}

/** The same names, which `keyof` does not list. */
export type ProblemMemberName =
  'type' | 'title' | 'status' | 'instance' | 'traceId' | 'errors' | 'internals';
