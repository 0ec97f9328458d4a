/** How to serve the live page. */
export interface ServeOptions {
  /** The port on 127.0.0.1; by default, any free port. */
  readonly port?: number | undefined;
}

/** A live page that is being served. */
export interface LivePage {
  /** The page's address, such as `http://127.0.0.1:4100/`. */
  readonly url: string;
  /** Stops the server. Open pages keep the flows that they have. */
  readonly close: () => Promise<void>;
}
