// The ways in which highlighters name the language of a block of code.

import { namesIn } from '../../../html/name-sets.js';
import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';

const NAME = /^[a-z][\w+#.-]{0,39}$/i;
const STANDARD = /(?:^|\s)language-(\S+)/;
/** Prettify, GitHub, Sphinx, MediaWiki, SyntaxHighlighter and Crayon, Org mode, Pandoc. */
const PREFIXED =
  /(?:^|\s)(?:lang-|highlight-(?:source|text)-|mw-highlight-lang-|(?:brush|lang):\s*|src src-|sourceCode (?:numberSource )?)([\w+#]+)/;
const SPHINX = /(?:^|\s)highlight-([\w+#-]+)/;
/** As in `sp-javascript`. A single letter is too often something else. */
const LAST_WORDS = /(?<=-)(?<!\b(?:has|is|no|with)-)\w{2,}(?!\S)/g;
const ATTRIBUTES = [
  'data-language',
  'data-lang',
  'data-code-language',
  'data-code-lang',
  'data-mode-id',
  'data-enlighter-language',
  'data-tagsearch-lang',
];
const NO_LANGUAGE = /* @__PURE__ */ namesIn(
  'auto default generic none nohighlight null plain plaintext text txt undefined',
);
/** Where any word could stand, as in a bare class, only these count. */
const WELL_KNOWN = /* @__PURE__ */ namesIn(`bash c c# c++ clojure cmake cobol coffeescript console cpp csharp css dart
  diff dockerfile elixir erlang f# fortran glsl go golang gradle graphql groovy haskell hcl html ini ipython3 java
  javascript js json jsx julia kotlin latex lisp lua makefile markdown matlab mermaid nginx objective-c objectivec ocaml
  perl php powershell protobuf py pycon python python3 r ruby rust scala scheme scss sh shell solidity sql swift terraform
  toml ts tsx typescript vb.net vba verilog vhdl xml yaml yml zsh`);
const WRAPPER = /highlight|code|syntax/i;
const PLAIN_LABEL = /^(?:plain ?text|text|txt|code(?: snippet)?)$/;
const evernoteLanguageOf = /* @__PURE__ */ styleReader('--en-syntaxlanguage');

export function isWellKnownLanguage(name: string | undefined): name is string {
  return name !== undefined && WELL_KNOWN.has(name.toLowerCase());
}

/** The language that a label names, '' for plain text, or null if it is no such label. */
export function languageLabelled(label: string, known: string | null): string | null {
  const name = label.toLowerCase();
  return name === known || WELL_KNOWN.has(name) ? name : PLAIN_LABEL.test(name) ? '' : null;
}

function named({ name, attribs }: ElementRecord): string | undefined {
  const classes = attribs.class ?? '';
  const isCode = name === 'pre' || name === 'code';
  const written =
    STANDARD.exec(classes)?.[1] ??
    ATTRIBUTES.map((key) => attribs[key]).find(Boolean) ??
    PREFIXED.exec(attribs['data-syntaxhighlighter-params'] ?? classes)?.[1] ??
    (evernoteLanguageOf(attribs.style) || undefined);
  if (isCode || WRAPPER.test(classes)) {
    const sphinx = SPHINX.exec(classes)?.[1];
    return (
      written ??
      (classes.includes('notranslate') ? sphinx : undefined) ??
      [sphinx, attribs.lang, attribs.language, ...classes.split(/\s+/)].find(isWellKnownLanguage)
    );
  }
  // On any other wrapper it could be the language of the page.
  return isWellKnownLanguage(written) ? written : undefined;
}

function hinted({ name, attribs: { class: classes = '' } }: ElementRecord): string | undefined {
  const isAboutCode = name === 'pre' || name === 'code' || WRAPPER.test(classes);
  return isAboutCode ? classes.match(LAST_WORDS)?.find(isWellKnownLanguage) : undefined;
}

/** One wrapper may be around any number of blocks, and its class of any length. */
const known = /* @__PURE__ */ new WeakMap<ElementRecord, { readonly named?: string; readonly hinted?: string }>();

/** The language that the first of these elements to name one gives, or else the first to hint at one. */
export function languageOf(elements: readonly ElementRecord[]): string | null {
  for (const element of elements)
    if (!known.has(element)) known.set(element, { named: named(element), hinted: hinted(element) });
  const said = elements.map((element) => known.get(element));
  const language = (said.find((one) => one?.named)?.named ?? said.find((one) => one?.hinted)?.hinted)?.toLowerCase();
  return language !== undefined && NAME.test(language) && !NO_LANGUAGE.has(language) ? language : null;
}
