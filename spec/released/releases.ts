export interface Release {
  readonly version: string;
  readonly commit: string;
}

/** Every released version, oldest first. Never remove one. */
export const releases: readonly Release[] = [
  { version: '1.0.0', commit: '7394c6f' },
  { version: '1.1.0', commit: '8446a8d' },
];
