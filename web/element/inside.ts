/** The key of an element's `Viewer`, for the site's own pages. The package does not export it. */
export const INSIDE: unique symbol = Symbol('viewer');
