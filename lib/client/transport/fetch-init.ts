/** The options that are passed to `fetch`. `duplex` allows a stream as the body. */
export interface FetchInit extends RequestInit {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  duplex: 'half';
}
