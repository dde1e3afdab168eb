import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  defaultTreeAdapter,
  type ElementCreationContext,
  ErrorCodes,
  foreignContent,
  html,
  type ParserError,
  type ParserErrorHandler,
  type ParserOptions,
  parse,
  parseFragment,
  type SerializerOptions,
  serialize,
  serializeOuter,
  Token,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'tagmend/parse5';

declare function use<Type>(...values: Type[]): void;

const treeAdapter: TreeAdapter<DefaultTreeAdapterMap> = defaultTreeAdapter;
const onParseError: ParserErrorHandler = (error: ParserError) => use<ErrorCodes>(error.code, ErrorCodes.eofInTag);
const options: ParserOptions<DefaultTreeAdapterMap> = {
  treeAdapter,
  scriptingEnabled: false,
  sourceCodeLocationInfo: true,
  onParseError,
  limits: { depth: 9 },
};
const writing: SerializerOptions<DefaultTreeAdapterMap> = { treeAdapter, scriptingEnabled: false };
const element = treeAdapter.createElement('tr', html.NS.HTML, []);

use<DefaultTreeAdapterTypes.Document>(parse('a'), parse('a', options));
use<DefaultTreeAdapterTypes.DocumentFragment>(
  parseFragment('a'),
  parseFragment('a', options),
  parseFragment(element, 'a', options),
  parseFragment(null, 'a', options),
);
use<string>(serialize(element, writing), serializeOuter(element, writing));
use<Map<string, string>>(foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP);
use<Token.TokenType>(Token.TokenType.START_TAG);

export const parseWith = <Types extends TreeAdapterTypeMap>(own: TreeAdapter<Types>): Types['document'] =>
  parse('a', { treeAdapter: own });
export const parentOf = (context: ElementCreationContext<DefaultTreeAdapterMap>) => context.intendedParent;
