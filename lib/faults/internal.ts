// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { defineBuiltIn } from './built-in/define-built-in.js';
export { categoryOf } from './category.js';
export { describe, messageOf } from './describe.js';
export type { SomeHandlers, Unhandled } from './error-handlers.js';
export { codeOf, findHandler, handle, type Handlers } from './match-error.js';
export { addedFieldsOf, HIDDEN_DETAIL, isPublishing, publishedFieldsOf } from './published.js';
export { schemaOf } from './schema.js';
export { withFrames } from './stacks.js';
export { errorToJson, extraFieldsOf, SOURCE, storedTypeOf, toJson } from './to-json.js';
export { hasToJson, readFields, Walk, type Key, type Policy } from './walk.js';
