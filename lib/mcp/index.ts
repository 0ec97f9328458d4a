// `twotrack/mcp`: an API's operations as MCP tools.
export { registerTools, type ToolRegistry } from './register-tools.js';
export { serveTools, type ServeToolsOptions } from './serve-tools.js';
export { SetupError } from './setup-error.js';
export type { JsonSchema, KeyParameter, Tool, ToolOptions, ToolServer, ToolSet } from './types.js';
