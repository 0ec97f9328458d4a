// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { FILE_SCHEMA } from './files.js';
export { DIGITS } from './integers.js';
export { mapValues } from './json.js';
export { BASE_URL, credentialVariables, HEADERS, TOKEN } from './variables.js';
