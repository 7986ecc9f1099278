/** The database cannot be reached or written; the same request may succeed later. */
export class StoreAwayError extends Error {}
