export { plugin as default, type EslintConfig, type EslintPlugin } from './plugin.js';
