import { Logger } from '@nestjs/common';
import { loadNestModule } from './load.js';
import { metadataOf } from './metadata.js';

/** The class that lists the interceptors and the filters of each handler while an app starts. */
interface ContextCreator {
  readonly container?: { readonly applicationConfig?: Record<GlobalList, () => unknown[]> };
  createContext: (instance: object, handler: object, kind: string, ...rest: unknown[]) => unknown[];
  createConcreteContext(enhancers: unknown[]): unknown[];
}

type GlobalList = 'getGlobalInterceptors' | 'getGlobalFilters';

/** The list of an app's global enhancers, by Nest's metadata key for their kind. */
const GLOBAL_LISTS: Record<string, GlobalList | undefined> = {
  __interceptors__: 'getGlobalInterceptors',
  __exceptionFilters__: 'getGlobalFilters',
};

/**
 * Makes the global interceptors and filters that `isOurs` accepts apply to their app's gateways.
 * Nest applies no global ones there, so a gateway would send an Err, `meta` included, as its reply.
 * Nest has no public hook for this, and never shows a global interceptor the app that it serves.
 */
export function applyGlobalsToGateways(isOurs: (enhancer: unknown) => boolean): void {
  // Cast: the module is loaded at run time. It has this shape in Nest 9 to 12.
  const loaded = loadNestModule('@nestjs/core/helpers/context-creator.js') as
    { ContextCreator?: { prototype: ContextCreator } } | undefined;
  const prototype = loaded?.ContextCreator?.prototype;
  if (!prototype) {
    const cure = 'Give each gateway the interceptor with @UseInterceptors and @UseFilters.';
    Logger.warn(
      `Gateways are not covered, as @nestjs/core could not be loaded. ${cure}`,
      'twotrack',
    );
    return;
  }

  const { createContext } = prototype;
  prototype.createContext = function (this: ContextCreator, instance, handler, kind, ...rest) {
    const enhancers = createContext.call(this, instance, handler, kind, ...rest);
    const list = GLOBAL_LISTS[kind];
    if (!list || !metadataOf(handler, 'websockets:message_mapping')) return enhancers;
    const globals = this.container?.applicationConfig?.[list]().filter(isOurs) ?? [];
    return [...this.createConcreteContext(globals), ...enhancers];
  };
}
