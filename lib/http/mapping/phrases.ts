const rfc9110 = (section: string): string =>
  `https://tools.ietf.org/html/rfc9110#section-${section}`;
const rfc6585 = (section: string): string =>
  `https://tools.ietf.org/html/rfc6585#section-${section}`;

const DEFINITIONS: Readonly<Partial<Record<number, readonly [title: string, type?: string]>>> = {
  200: ['OK'],
  201: ['Created'],
  202: ['Accepted'],
  203: ['Non-Authoritative Information'],
  204: ['No Content'],
  205: ['Reset Content'],
  206: ['Partial Content'],
  207: ['Multi-Status'],
  208: ['Already Reported'],
  226: ['IM Used'],
  300: ['Multiple Choices', rfc9110('15.4.1')],
  301: ['Moved Permanently', rfc9110('15.4.2')],
  302: ['Found', rfc9110('15.4.3')],
  303: ['See Other', rfc9110('15.4.4')],
  304: ['Not Modified', rfc9110('15.4.5')],
  305: ['Use Proxy', rfc9110('15.4.6')],
  307: ['Temporary Redirect', rfc9110('15.4.8')],
  308: ['Permanent Redirect', rfc9110('15.4.9')],
  400: ['Bad Request', rfc9110('15.5.1')],
  401: ['Unauthorized', rfc9110('15.5.2')],
  402: ['Payment Required', rfc9110('15.5.3')],
  403: ['Forbidden', rfc9110('15.5.4')],
  404: ['Not Found', rfc9110('15.5.5')],
  405: ['Method Not Allowed', rfc9110('15.5.6')],
  406: ['Not Acceptable', rfc9110('15.5.7')],
  407: ['Proxy Authentication Required', rfc9110('15.5.8')],
  408: ['Request Timeout', rfc9110('15.5.9')],
  409: ['Conflict', rfc9110('15.5.10')],
  410: ['Gone', rfc9110('15.5.11')],
  411: ['Length Required', rfc9110('15.5.12')],
  412: ['Precondition Failed', rfc9110('15.5.13')],
  413: ['Content Too Large', rfc9110('15.5.14')],
  414: ['URI Too Long', rfc9110('15.5.15')],
  415: ['Unsupported Media Type', rfc9110('15.5.16')],
  416: ['Range Not Satisfiable', rfc9110('15.5.17')],
  417: ['Expectation Failed', rfc9110('15.5.18')],
  418: ["I'm a teapot"],
  421: ['Misdirected Request', rfc9110('15.5.20')],
  422: ['Unprocessable Content', rfc9110('15.5.21')],
  423: ['Locked'],
  424: ['Failed Dependency'],
  425: ['Too Early'],
  426: ['Upgrade Required', rfc9110('15.5.22')],
  428: ['Precondition Required', rfc6585('3')],
  429: ['Too Many Requests', rfc6585('4')],
  431: ['Request Header Fields Too Large', rfc6585('5')],
  451: ['Unavailable For Legal Reasons'],
  500: ['Internal Server Error', rfc9110('15.6.1')],
  501: ['Not Implemented', rfc9110('15.6.2')],
  502: ['Bad Gateway', rfc9110('15.6.3')],
  503: ['Service Unavailable', rfc9110('15.6.4')],
  504: ['Gateway Timeout', rfc9110('15.6.5')],
  505: ['HTTP Version Not Supported', rfc9110('15.6.6')],
  506: ['Variant Also Negotiates'],
  507: ['Insufficient Storage'],
  508: ['Loop Detected'],
  510: ['Not Extended'],
  511: ['Network Authentication Required', rfc6585('6')],
};

/** A problem's `type` and `title` for a status. RFC 9457 has `about:blank` for "only the status". */
export function definitionOf(status: number): { type: string; title: string } {
  const [title = `Status ${status}`, type = 'about:blank'] = DEFINITIONS[status] ?? [];
  return { type, title };
}

/** A status's phrase as one word, such as `NotFound`. */
export function nameOfStatus(status: number): string {
  return definitionOf(status).title.replace(/\W/g, '');
}
