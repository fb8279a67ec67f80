/** How what a view shows stands to the text. The pages get it too. */
export type Freshness =
  | { readonly status: 'current' }
  /** A result for the present text is on its way. */
  | { readonly status: 'updating' }
  /** None is on its way. */
  | { readonly status: 'outdated'; readonly why: string };
