import type { CallToolResult, ToolAnnotations } from '@modelcontextprotocol/server';
import type { CallTool } from './call-tool.js';
import type { JsonSchema, Tool } from './types.js';

/** A tool as an assistant sees it, and what answers it. */
export interface Offer {
  readonly name: string;
  readonly title?: string;
  readonly description: string;
  readonly inputSchema: JsonSchema;
  readonly annotations: ToolAnnotations;
  /** Whether its arguments are passed on unmended, for another tool's schema. */
  readonly isRaw?: boolean;
  readonly answer: (
    given: unknown,
    signal: AbortSignal,
  ) => Promise<CallToolResult> | CallToolResult;
}

export function offerOf(tool: Tool, call: CallTool): Offer {
  return {
    ...tool,
    annotations: annotationsOf([tool]),
    answer: (given, signal) => call(tool, given, signal),
  };
}

/** After RFC 9110, section 9.2. A POST counts as destructive, as it may cancel or erase as well as create. */
export function annotationsOf(tools: readonly Tool[]): ToolAnnotations {
  const unsafe = tools
    .map(({ endpoint }) => endpoint.method)
    .filter((method) => !['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'].includes(method));
  return {
    readOnlyHint: unsafe.length === 0,
    destructiveHint: unsafe.length > 0,
    idempotentHint: unsafe.every((method) => method === 'PUT' || method === 'DELETE'),
    openWorldHint: true,
  };
}
