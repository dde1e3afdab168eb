import { Tag } from '../../../html/tags.js';
import { Mode } from '../mode.js';
import type { BalancerState } from '../state.js';

const DECIDING = [
  Tag.Td,
  Tag.Th,
  Tag.Tr,
  Tag.Tbody,
  Tag.Thead,
  Tag.Tfoot,
  Tag.Caption,
  Tag.Colgroup,
  Tag.Table,
  Tag.Template,
  Tag.Head,
  Tag.Body,
  Tag.Frameset,
];

/** https://html.spec.whatwg.org/multipage/parsing.html#reset-the-insertion-mode-appropriately */
export function resetMode(state: BalancerState): void {
  const open = state.stack.topmostOf(DECIDING);
  const id = open?.id ?? state.context?.id ?? Tag.Html;
  // As a context, a cell or a head holds ordinary content.
  const isPlainContext = open === null && (id === Tag.Td || id === Tag.Th || id === Tag.Head);
  state.mode = isPlainContext ? Mode.InBody : modeInside(state, id);
}

function modeInside(state: BalancerState, id: Tag): Mode {
  switch (id) {
    case Tag.Td:
    case Tag.Th:
      return Mode.InCell;
    case Tag.Tr:
      return Mode.InRow;
    case Tag.Tbody:
    case Tag.Thead:
    case Tag.Tfoot:
      return Mode.InTableBody;
    case Tag.Caption:
      return Mode.InCaption;
    case Tag.Colgroup:
      return Mode.InColumnGroup;
    case Tag.Table:
      return Mode.InTable;
    case Tag.Template:
      return state.templateModes.at(-1) as Mode;
    case Tag.Head:
      return Mode.InHead;
    case Tag.Frameset:
      return Mode.InFrameset;
    case Tag.Html:
      return state.head === null ? Mode.BeforeHead : Mode.AfterHead;
    default:
      return Mode.InBody;
  }
}
