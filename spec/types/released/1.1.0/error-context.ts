// Programs that build, wrap and extend the context and the profile of `twotrack/http`.
import type { ErrorContext, ErrorMapper, Profile, ResponseOptions } from 'twotrack/http';

export const context: ErrorContext = { traceId: 'abc', method: 'GET', instance: '/' };

export const wrap =
  (mapper: ErrorMapper): ErrorMapper =>
  (error, given) =>
    mapper(error, { ...given, instance: undefined });

export interface NamedProfile extends Profile {
  readonly name: string;
}

export function call(profile: NamedProfile): ResponseOptions<number> {
  profile.onError?.('failed', context);
  return { ...profile, mappers: profile.mappers?.map(wrap), map: (value) => value + 1 };
}
