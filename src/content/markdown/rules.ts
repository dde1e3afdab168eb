import { styleReader } from '../../html/style.js';
import { INDENTED_PASTES } from '../reading/pastes/indented-pastes.js';
import { ARIA_TABLES } from '../reading/producers/aria-tables.js';
import { ASCIIDOCTOR } from '../reading/producers/asciidoctor.js';
import { FORMULAS, formulas } from '../reading/producers/formulas.js';
import { LABELS } from '../reading/producers/labels.js';
import { LATEXML } from '../reading/producers/latexml.js';
import { PERMALINKS, permalinks } from '../reading/producers/permalinks.js';
import { RUBY } from '../reading/producers/ruby.js';
import { TASKS } from '../reading/producers/tasks.js';
import { TEXT_IMAGES } from '../reading/producers/text-images.js';
import { TYPED_TEX } from '../reading/producers/typed-tex.js';
import { CLEANING_RULES } from '../reading/reader.js';
import { REVERSED_LISTS } from '../reading/reversed-lists.js';
import { ANY_VALUE, type Rule, UNSEEN } from '../reading/rule.js';
import { RuleList } from '../reading/rule-list.js';
import { TABLE_FOOTERS } from '../reading/table-footers.js';
import { TexInText } from '../reading/tex-in-text.js';
import { copyOf } from '../support/vocabulary.js';
import { FOOTNOTES, FOREIGN_LABELS } from './footnotes/footnotes.js';
import { FOOTNOTE_LABEL } from './roles.js';

/** What the writer needs beside the usual attributes. */
export const MARKDOWN_ATTRIBUTES = {
  td: ['align'],
  th: ['align'],
  p: ['align'],
  pre: ['class'],
  code: ['class'],
  a: [FOOTNOTE_LABEL],
  sup: [FOOTNOTE_LABEL],
  blockquote: [FOOTNOTE_LABEL],
};

const alignmentOf = /* @__PURE__ */ styleReader('text-align');

/** Gives cells, and the paragraphs directly in them, their alignment as `align`. */
const CELL_ALIGNMENT: Rule = {
  producer: 'cell-alignment',
  trigger: { elements: ['td', 'th', 'p'], matches: ({ attribs }) => 'style' in attribs || 'align' in attribs },
  element(element, ancestors) {
    const { name, attribs } = element;
    const isInCell = name !== 'p' || /^t[dh]$/.test(ancestors.at(-1)?.name ?? '');
    return copyOf(element, name, {
      ...attribs,
      align: isInCell ? alignmentOf(attribs.style) || (attribs.align ?? '') : '',
    });
  },
};

/** Markdown cannot say a language, and the tidier would make paragraphs only to carry it. */
const NO_LANGUAGE: Rule = {
  producer: 'no-language',
  trigger: { attributes: { lang: ANY_VALUE } },
  element: (element) => copyOf(element, element.name, { ...element.attribs, lang: '' }),
};

/** What stands in the place of one of the cleaner's rules. */
const CHANGES = /* @__PURE__ */ new Map<Rule, Rule[]>([
  [FORMULAS, [formulas(true)]],
  [PERMALINKS, [permalinks(true)]],
  [UNSEEN, [UNSEEN, FOREIGN_LABELS, RUBY, ASCIIDOCTOR, LATEXML, TYPED_TEX, TEXT_IMAGES, ARIA_TABLES, LABELS]],
  [TASKS, [CELL_ALIGNMENT, NO_LANGUAGE, TASKS, REVERSED_LISTS, INDENTED_PASTES]],
]);

export const MARKDOWN_RULES = /* @__PURE__ */ new RuleList(
  [...CLEANING_RULES.rules.flatMap((rule) => CHANGES.get(rule) ?? rule), TABLE_FOOTERS, FOOTNOTES],
  (next) => new TexInText(next),
);
