/**
 * Which rules of tree construction apply to an element. Up to `Block`, a member stands for one element, or for the
 * headings, whose end tags close each other. From `Block` on, it stands for a family that is treated alike.
 */
export const enum Tag {
  A,
  Html,
  Li,
  Ul,
  P,
  Heading,
  Table,
  Tbody,
  Tr,
  Td,
  Option,
  Select,
  Script,
  Form,
  // The rest are seldom open in a snippet, which therefore makes no room for them.
  Body,
  Br,
  Button,
  Caption,
  Col,
  Colgroup,
  Datalist,
  Dd,
  Dir,
  Dl,
  Dt,
  Frame,
  Frameset,
  Head,
  Hr,
  Iframe,
  Image,
  Input,
  Math,
  Menu,
  Meta,
  Nobr,
  Noembed,
  Noframes,
  Noscript,
  Ol,
  Optgroup,
  Plaintext,
  Rb,
  Rp,
  Rt,
  Rtc,
  Ruby,
  Selectedcontent,
  Style,
  Svg,
  Template,
  Textarea,
  Tfoot,
  Th,
  Thead,
  Title,
  Xmp,
  Block,
  Formatting,
  Preformatted,
  Embedding,
  EmptyInline,
  Parameter,
  Metadata,
  Plain,
  /** It has a row from the `elements` option. */
  UserDefined,
  /** An element outside the HTML namespace, or the document itself. */
  None,
}

export const enum Is {
  /** https://html.spec.whatwg.org/multipage/parsing.html#special */
  Special = 1 << 0,
  /** Hides the elements around it from end tags: https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-scope */
  Boundary = 1 << 1,
  /** Special, yet a new list item still closes an earlier one across it. */
  ItemSeesThrough = 1 << 2,
  Void = 1 << 3,
  ImpliedEnd = 1 << 4,
  TablePart = 1 << 5,
  /** Takes table parts only; other content is moved out. */
  Fosters = 1 << 6,
  HeadContent = 1 << 7,
  /** Its text is neither decoded nor escaped. */
  LiteralText = 1 << 8,
  /** A newline right after its start tag is not content. */
  SkipsNewline = 1 << 9,
  /** Its start tag ends open SVG or MathML. */
  LeavesForeign = 1 << 10,
  Foreign = 1 << 11,
  /** A foreign element whose text and start tags are read as HTML. */
  HostsHtml = 1 << 12,
  /** Like `HostsHtml`, except for `mglyph` and `malignmark`. */
  MathText = 1 << 13,
  /** It starts and ends a line. */
  ShownAsBlock = 1 << 14,
  /** What it holds is raw text, or is not shown as part of the page. */
  HidesContent = 1 << 15,
}

/** A tag name with what the element table says about it. */
export interface TagName {
  /** In lower case. */
  readonly name: string;
  readonly id: Tag;
  readonly flags: number;
  /** A small number of its own, for tables indexed by element, or `NO_SLOT` if the name is unknown. */
  readonly slot: number;
}

export const NO_SLOT = -1;

export const enum Slots {
  /** The commonest members of families come first. An element that is no family's has its `Tag` plus this. */
  Leading = 8,
  /** Those, and the elements up to `Tag.Form`. */
  Common = 22,
}
