/** What a transformer, filter, block or operator says of itself. */
export interface Description {
  /** One sentence for those who write templates. */
  readonly summary?: string;
  /** A template that shows it. */
  readonly example?: string;
  /** For a filter that only moves white space: markup that goes in comes out as markup. */
  readonly keepsMarkup?: true;
}
