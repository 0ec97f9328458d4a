import { phraseOfStatus } from '../../support/status-phrases.js';

const rfc9110 = (section: string): string =>
  `https://tools.ietf.org/html/rfc9110#section-${section}`;
const rfc6585 = (section: string): string =>
  `https://tools.ietf.org/html/rfc6585#section-${section}`;

const TYPES: Readonly<Partial<Record<number, string>>> = {
  300: rfc9110('15.4.1'),
  301: rfc9110('15.4.2'),
  302: rfc9110('15.4.3'),
  303: rfc9110('15.4.4'),
  304: rfc9110('15.4.5'),
  305: rfc9110('15.4.6'),
  307: rfc9110('15.4.8'),
  308: rfc9110('15.4.9'),
  400: rfc9110('15.5.1'),
  401: rfc9110('15.5.2'),
  402: rfc9110('15.5.3'),
  403: rfc9110('15.5.4'),
  404: rfc9110('15.5.5'),
  405: rfc9110('15.5.6'),
  406: rfc9110('15.5.7'),
  407: rfc9110('15.5.8'),
  408: rfc9110('15.5.9'),
  409: rfc9110('15.5.10'),
  410: rfc9110('15.5.11'),
  411: rfc9110('15.5.12'),
  412: rfc9110('15.5.13'),
  413: rfc9110('15.5.14'),
  414: rfc9110('15.5.15'),
  415: rfc9110('15.5.16'),
  416: rfc9110('15.5.17'),
  417: rfc9110('15.5.18'),
  421: rfc9110('15.5.20'),
  422: rfc9110('15.5.21'),
  426: rfc9110('15.5.22'),
  428: rfc6585('3'),
  429: rfc6585('4'),
  431: rfc6585('5'),
  500: rfc9110('15.6.1'),
  501: rfc9110('15.6.2'),
  502: rfc9110('15.6.3'),
  503: rfc9110('15.6.4'),
  504: rfc9110('15.6.5'),
  505: rfc9110('15.6.6'),
  511: rfc6585('6'),
};

/** Returns a problem's `type` and `title`. In RFC 9457, `about:blank` adds nothing to the status. */
export function problemTypeOf(status: number): { type: string; title: string } {
  return { type: TYPES[status] ?? 'about:blank', title: phraseOfStatus(status) };
}
