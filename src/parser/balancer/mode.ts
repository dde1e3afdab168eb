/** What a rule wants done with its token. */
export const enum Next {
  Done,
  /** The token has no effect here. */
  Ignore,
  /** The mode has changed, and the new one gets the token. */
  Reprocess,
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-insertion-mode */
export const enum Mode {
  /** It is not yet known whether the input is a document or a fragment. */
  Undecided,
  Initial,
  BeforeHtml,
  BeforeHead,
  InHead,
  InHeadNoscript,
  AfterHead,
  InBody,
  InCell,
  InCaption,
  InTable,
  InTableBody,
  InRow,
  InColumnGroup,
  InTemplate,
  Text,
  AfterBody,
  AfterAfterBody,
  InFrameset,
  AfterFrameset,
  AfterAfterFrameset,
  // The rest last only as long as text keeps coming.
  /** Right after a start tag that swallows a newline. */
  LeadingNewline,
  /** In white space that may stay where it is, unless other text follows. */
  PendingSpace,
  /** In text that is being moved out of a table. */
  StrayText,
}

/** Whether text, and tags that are no parts of tables, go by the rules for the body. */
export function isInFlow({ mode }: { readonly mode: Mode }): boolean {
  return mode === Mode.InBody || mode === Mode.InCell;
}
