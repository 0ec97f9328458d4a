import { describe } from '@jest/globals';
import { FAILED, specify } from './fixtures.js';

specify(
  'no-missing-code',
  [
    "switch (error.code) { case 'NotFound': case 'Timeout': }",
    "switch (error.code) { case 'NotFound': default: }",
    "switch (failed.error?.code) { case 'NotFound': case 'Timeout': }",
    "if (error.code !== 'Timeout') switch (error.code) { case 'NotFound': }",
    "switch (error.category) { case 'timeout': }",
    "declare const country: { code: 'de' | 'fr' }; switch (country.code) { case 'de': }",
    'switch (ids.length) { case 1: }',
  ].map((code) => FAILED + code),
  [
    "switch («error.code») { case 'NotFound': }",
    "switch («failed.error?.code») { case 'Timeout': }",
    'if (plain.isErr) switch («plain.error.code») { case 1: }',
    "const { code } = error; switch («code») { case 'Timeout': }",
    "const code = error.code; switch («code») { case 'Timeout': }",
    "function advise({ code }: typeof error) { switch («code») { case 'Timeout': } }",
  ].map((code) => FAILED + code),
);

const inFunction = (body: string) =>
  `${FAILED} declare function fail(): never; declare const side: 'a' | 'b'; function run() { ${body} }`;

describe('the code after a switch is its default, if every case leaves', () => {
  specify(
    'no-missing-code',
    [
      ...[
        'return true;',
        'throw error;',
        'fail();',
        '{ { return true; } }',
        'if (flag) return true; else throw error;',
        'if (flag) return true; return false;',
        'try { return true; } catch { throw error; }',
        'try { return true; } finally { ids.at(0); }',
        'try { ids.at(0); } finally { return true; }',
        'for (const id of ids) { if (id) break; } return true;',
        "switch (side) { case 'a': break; } return true;",
        "switch (side) { case 'a': return true; default: return false; }",
        "switch (side) { case 'a': return true; case 'b': return false; }",
        'inner: { return true; }',
      ].map((body) => `switch (error.code) { case 'NotFound': ${body} } return false;`),
      "switch (failed.error?.code) { case undefined: ids.at(0); case 'Timeout': return 1; } return 2;",
      "for (;;) { switch (error.code) { case 'Timeout': continue; } throw error; }",
      "all: for (;;) { switch (error.code) { case 'Timeout': break all; } throw error; }",
      "{ switch (error.code) { case 'Timeout': return true; } } return false;",
      "if (flag) { switch (error.code) { case 'Timeout': return true; } } throw error;",
      "try { fail(); } catch { switch (error.code) { case 'Timeout': return 1; } } return 2;",
      "switch (side) { case 'a': switch (error.code) { case 'Timeout': return 1; } } return 2;",
      'if (plain.isErr) { switch (plain.error.code) { case 1: return 404; } return 500; }',
    ].map(inFunction),
    [
      ...[
        '',
        'break;',
        'ids.at(0);',
        'if (flag) return true;',
        'if (flag) break; return true;',
        'try { return true; } catch {}',
        'for (const id of ids) continue;',
        "switch (side) { case 'a': return true; }",
        'switch (ids.length) { case 1: return true; }',
        'inner: { if (flag) break inner; return true; }',
      ].map((body) => `switch («error.code») { case 'NotFound': ${body} } return false;`),
      "switch («failed.error?.code») { case undefined: break; case 'Timeout': return 1; } return 2;",
      "own: switch («error.code») { case 'Timeout': break own; } return false;",
      'switch («error.code») {} return false;',
      "switch («error.code») { case 'Timeout': return true; }",
      "switch («error.code») { case 'Timeout': return help(); }; function help() {}",
      "if (flag) { switch («error.code») { case 'Timeout': return true; } } else return false;",
      "for (const id of ids) { switch («error.code») { case 'Timeout': continue; } } return 1;",
      'if (plain.isErr) { switch («plain.error.code») { case 1: return 404; } } return 200;',
    ].map(inFunction),
  );
});
