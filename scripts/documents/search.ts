import path from 'node:path';
import type { Verdict } from './check.js';
import { bin } from './project.js';
import { REQUESTS } from './requests.js';
import { withClient } from './tools.js';

/** The aim is 90%. Below this, the ranking has got worse. */
const LEAST_SHARE = 0.6;

/** How often `--search` has a right operation among its first five, for a document that has requests. */
export async function checkSearch(file: string, baseUrl: string): Promise<Verdict> {
  const sets = Object.entries(REQUESTS[path.basename(file)] ?? {});
  const [counts, faults]: [string[], string[]] = [[], []];
  if (sets.length === 0) return { counts, faults };

  await withClient(
    [bin, 'mcp', file, '--serve', '--search', '--base-url', baseUrl],
    {},
    async (client) => {
      counts.push(
        `search: tools of ${JSON.stringify((await client.listTools()).tools).length} bytes`,
      );
      for (const [name, requests] of sets) {
        let hits = 0;
        for (const [query, right] of Object.entries(requests)) {
          const [answer] = (
            await client.callTool({ name: 'searchOperations', arguments: { query } })
          ).content;
          // Cast: that is what the tool answers with.
          const found = JSON.parse(answer?.type === 'text' ? answer.text : '[]') as {
            name: string;
          }[];
          if (found.slice(0, 5).some((one) => right.includes(one.name))) hits++;
        }
        const total = Object.keys(requests).length;
        (hits / total < LEAST_SHARE ? faults : counts).push(
          `search, ${name}: ${hits} of ${total} in the first five`,
        );
      }
    },
  );
  return { counts, faults };
}
