/** The folder `page/`, as scripts/bundle-page.js bundles it. */
declare module '#page' {
  export interface BundledPage {
    readonly script: string;
    /** Names the script in a content security policy. */
    readonly scriptHash: string;
    readonly style: string;
  }

  export function bundledPage(): BundledPage;
}
