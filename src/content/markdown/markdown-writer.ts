// A cell of Markdown holds one line. That suits data, but not a table that lays out a page, whose cells become blocks.

import { Holds, SurveyedTables, type TableJudge, type TableSurvey } from '../support/table-survey.js';
import { ANONYMOUS_BLOCK, htmlElement } from '../support/vocabulary.js';
import { BlockWriter } from './block-writer.js';

function isGrid({ rows }: TableSurvey): boolean {
  const cells = rows.flat();
  const holds = cells.reduce((all, cell) => all | cell.holds, 0) & ~Holds.Content;
  const hasHeader = cells.some(({ name }) => name === 'th');
  if (hasHeader && cells.some(({ name }) => name === 'td')) return holds !== (Holds.PagePart | Holds.Prose);
  // One row can only be a header, which several lines are not.
  if (rows.length === 1 && !hasHeader && cells.some(({ filledLines }) => filledLines > 2)) return false;
  return (cells.length > rows.length || hasHeader) && holds === 0;
}

const GRIDS: TableJudge = {
  pageParts: /^(?:pre|h[1-6])$/,
  isContent: () => true,
  recordFor: (table) => (isGrid(table) ? table.element : htmlElement(ANONYMOUS_BLOCK)),
};

/** What `toMarkdown` takes beside the cleaner's rules. */
export interface WritingRules {
  /** `false` leaves only the text of links. Default: `true`. */
  links?: boolean;
}

/** Writes Markdown. Its events must come from the cleaner or its allow-list, since it checks no URL. */
export class MarkdownWriter extends SurveyedTables {
  readonly #blocks: BlockWriter;

  constructor({ links = true }: WritingRules = {}) {
    const blocks = new BlockWriter(links);
    super(blocks, GRIDS);
    this.#blocks = blocks;
  }

  /** The output since the last call. */
  take(): string {
    return this.#blocks.take();
  }
}
