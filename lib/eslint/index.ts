// `twotrack/eslint`: lint rules for what the compiler cannot see.
export { plugin as default, type EslintConfig, type EslintPlugin } from './plugin.js';
