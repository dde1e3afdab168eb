// How a file shows that it is a template's source, and which blocks it then has.

import { isKnownElement } from '../../html/elements.js';
import type { Delimiters } from '../../model/settings.js';
import { type BlockSyntax, between, bracketed, directive, upTo, wholly } from './blocks.js';

export interface TemplateLanguage {
  readonly syntaxes: readonly BlockSyntax[];
  /** Whether the file has to be balanced by itself. A partial may share an element with another file. */
  readonly isSelfContained: boolean;
}

const FRONT_MATTER = /^\uFEFF?\s*(?:---\w*|\+\+\+)[ \t]*\r?\n(?:[^\n]*\n)*?(?:---|\+\+\+|\.\.\.)[ \t]*(?![^\r\n])/;
const COMPONENT_NAME = /\.(?:vue|svelte|astro|razor|component\.html)$/i;
const TEMPLATE_NAME =
  /\.(?:hbs|handlebars|mustache|njk|liquid|twig|j2|jinja2?|erb|ejs|h?eex|php|phtml|[cv][sb]html|jspf?|as[cp]x|cfm|ftlh?|vm|tpl|tmpl|tt2?|gohtml)$/i;

/** Plain pages have braces, `@` and odd tags in these too. */
const CODE_AND_DRAWINGS =
  /<!--(?!#).*?(?:-->|$)|<(script|style|pre|code|textarea|svg|math)\b[^<>]*(?<!\/)>.*?(?:<\/\1|$)/gis;

/** A finished page has templates in these for its own scripts. */
const VALUES_FOR_SCRIPTS = /(\s(?:data-[\w-]+|on[a-z]+)=)(?:"[^"]*"|'[^']*')/g;

/** The languages that put text together, with no regard for tags. These count in a script too. */
const STATEMENT = /\{%[-+~\s]|<\?(?:php\s|=)/;
/** Office and the social widgets have their prefixes in plain pages. */
const LIBRARY_TAG = /<(?!(?:\w|st\d|fb|gcse):)[a-z]\w*:[\w-]+(?:\s[^<>]*)?\/>/;
const OTHER_STATEMENTS = [
  /\{\{[-~\s]*(?:[#>^.$]|(?:if|range|with|template|partial|define|block)\s)/,
  /\{%[a-z][^{}]*%\}|<%[-=@#:_!\s]|<%\w+ |\[%[-~|\s]|\*\|IF:|<\?\s|<!--#(?:include|if|echo|set|config) /,
  LIBRARY_TAG,
  /<[#@]\w|<%?(?:c|jsp|s|logic):\w|<cf(?:if|loop|output|set|include)\b|#(?:if|foreach|set|parse) ?\(/,
];
const EXPRESSION = /\{#[^{}]*#\}|\{\{[^{}]+\}\}|\$\{[^{}]+\}/;
/** Angular, Razor and Blade. */
const AT_DIRECTIVE =
  /@(?:if|for|foreach|switch|defer|while|using|extends|include|yield|section) ?\(|(?<![\w@.])@(?:(?:defer|code|section \w+)?\s*\{|(?:Html|Url|Model|ViewBag)\.\w|Render\w+\(|ViewData\[)|^\uFEFF?[ \t]*@(?:model|page|using|inherits|inject|layout|let)(?:\s|$)/m;
/** Svelte, Astro, JSX and Smarty. */
const SINGLE_BRACES =
  /(?<!\{)\{(?:#(?:if|each|await|key|snippet)|@(?:html|render|const)|if|foreach|include) [^}]|\s[\w:|-]+=\{[^{%#]/;
/** PHP has these in its strings. */
const SMARTY_VARIABLE = /(?<![{\\])\{\$[a-z_]\w*(?:[.|[-][^{}]*)?\}/i;

const COMPONENT_TRIGGERS = [
  // Angular's and Vue's attributes, and their short forms.
  /\s(?:\*\w+|\[[\w.()@-]+\]|\([\w.-]+\)|[:@#][a-z][\w.:-]*|[\w-]+\.(?:bind|trigger|for))=["']/i,
  /\s(?:v-(?:if|for|show|bind|on|model|slot|html|text)|(?:data-)?ng-(?:if|repeat|show|model|click|bind|include))\b/,
  /\s(?:(?:data-)?th[:-](?:u?text|each|if|unless|href|src|replace|insert|fragment|field)|(?:tal|metal|py|sec|layout|wicket|on|bind):[\w-]+|asp-[\w-]+)=/,
  /<(?:ng-(?:container|template|content)|router-(?:outlet|view)|(?:svelte|th|tal|asp):\w+)\b/,
  // HTML itself has no element that closes itself like this, or that stands between the parts of a table.
  /<[a-z]\w*-[\w.-]+(?:\s[^<>]*)?\/>/,
  /(?:<(?:table|thead|tbody|tfoot|tr)(?:\s[^<>]*)?|<\/(?:thead|tbody|tr|td|th))>\s*<[a-z]\w*-/,
  /<[a-z]\w*-[\w.-]+(?:\s[^<>]*)?>\s*<t[dr][\s>]/,
];
const CAPITALIZED = /<\/([A-Z][a-z][\w.]*)>|<([A-Z][a-z][\w.]*)(?:\s[^<>]*)?\/>/g;

const DELIMITED: readonly BlockSyntax[] = [
  wholly(FRONT_MATTER),
  ...['comment', 'raw', 'verbatim', 'highlight'].map((word) =>
    upTo(new RegExp(`\\{%[-\\s]*${word}\\b`), new RegExp(`\\{%[-\\s]*end${word}[-\\s]*%\\}`)),
  ),
  upTo(/\{\{~?!--/, /--~?\}\}/),
  upTo(/\{\{-?\s*\/\*/, /\*\/\s*-?\}\}/),
  upTo(/\{\{--/, /--\}\}/),
  upTo(/<%--/, /--%>/),
  upTo(/<#--/, /-->/),
  upTo(/<!--(?:#(?=(?:include|if|elif|else|endif)\b)|\[if [^\]>]*\]>(?!<!-->|\s*-->))/, /-->/),
  upTo(/<\?(?:php|=|\s)/, /\?>|$/),
  upTo(/<%/, /%>/),
  upTo(/\{%/, /%\}/),
  upTo(/\[%/, /%\]/),
  // Mailchimp's conditions.
  upTo(/\*\|(?:IF|ELSE|END)\w*:/, /\|\*/),
  upTo(/\{#(?!(?:if|each|await|key|snippet) [^#]{0,200}\}(?<!#\}))/, /#\}/),
  bracketed(/\$\{/),
  // Tags that are control flow: FreeMarker's, JSP's, ColdFusion's and those of an ASP.NET repeater.
  upTo(
    /<\/?(?:[#@]\w|(?:c|s|logic):(?:if|when|otherwise|else\w*|forEach|iterat\w+)\b|cf(?:if|else\w*|loop|set)\b|(?:Header|Separator|Footer)Template(?=>))/,
    />/,
  ),
  // Velocity's directives, and Mako's control lines.
  directive(/#(?:if|elseif|foreach)(?= ?\()/),
  wholly(/(?<![\w"'=/]|<template )#(?:else|end)\b(?![=>])/),
  wholly(/(?<=(?:^|\n)[ \t]{0,80})%[ \t]*(?:(?:if|elif|else|for|while)\b.*:|end(?:if|for|while))/),
];
/** The server replaces these wherever they stand, as in `href="<c:url value="/" />"`. */
const LIBRARY_TAGS: readonly BlockSyntax[] = [wholly(LIBRARY_TAG), wholly(/<[cs]:\w+\s[^<>]*\/>/)];
const DOUBLE_BRACES: readonly BlockSyntax[] = [upTo(/\{\{\{/, /\}\}\}/), upTo(/\{\{/, /\}\}/)];
/** Where a single brace has a meaning, those in scripts, styles and comments have none. */
const WITHOUT_BRACES: readonly BlockSyntax[] = [
  upTo(/<!--/, /-->/),
  ...['script', 'style'].map((name) => upTo(new RegExp(`<${name}(?:\\s[^<>]*)?(?<!/)>`), new RegExp(`</${name}\\s*>`))),
];
const AT_DIRECTIVES: readonly BlockSyntax[] = [
  upTo(/@\*/, /\*@/),
  upTo(/@php(?! ?\()/, /@endphp/),
  wholly(/@(?:model|inherits|inject|implements|let|using(?! ?\()) .*/),
  bracketed(/@(?:(?:code|functions)\s*)?\{|@\(/),
  directive(
    /(?<![\w@])@(?:else if|section \w+|\w+)|@(?:if|for|switch)(?= ?\()|(?<=[{};]\s{0,80})(?:else if|if|for|foreach|while|switch)(?= ?\()/,
  ),
  wholly(/[{}]/),
];

/** Null for a plain page. In XML only blocks count, since any name and `/>` are usual there. */
export function templateLanguageOf(
  text: string,
  name: string,
  opaque: readonly Delimiters[],
  isXml: boolean,
): TemplateLanguage | null {
  const markup = text.replace(CODE_AND_DRAWINGS, '');
  const shown = /<\/html>/i.test(markup) ? markup.replace(VALUES_FOR_SCRIPTS, '$1""') : markup;
  const hasStatements =
    TEMPLATE_NAME.test(name) || STATEMENT.test(text) || OTHER_STATEMENTS.some((pattern) => pattern.test(shown));
  const hasAtDirectives = AT_DIRECTIVE.test(shown) || /\.(?:razor|[cv][sb]html|blade\.php)$/i.test(name);
  const hasSmartyVariables = !STATEMENT.test(text) && SMARTY_VARIABLE.test(shown);
  const hasSingleBraces =
    !hasAtDirectives && (SINGLE_BRACES.test(shown) || hasSmartyVariables || /\.(?:svelte|astro)$/i.test(name));
  const isComponent = !isXml && (COMPONENT_NAME.test(name) || hasComponents(shown) || /\{#\w+ /.test(shown));
  const hasFrontMatter = FRONT_MATTER.test(text);
  const hasExpressions = EXPRESSION.test(shown) || opaque.some((delimiters) => hasBlock(shown, delimiters));
  if (!(hasStatements || hasAtDirectives || hasSingleBraces || isComponent || hasFrontMatter || hasExpressions)) {
    return null;
  }
  const own = opaque.toSorted(([one], [other]) => other.length - one.length).map(between);
  const syntaxes = [
    ...(isXml ? [] : LIBRARY_TAGS),
    ...DELIMITED,
    ...(hasAtDirectives || hasSingleBraces ? WITHOUT_BRACES : []),
    ...(hasSingleBraces ? [bracketed(/\{/)] : DOUBLE_BRACES),
    ...own,
    ...(hasAtDirectives ? AT_DIRECTIVES : []),
  ];
  return { syntaxes, isSelfContained: hasFrontMatter || (isComponent && !hasStatements) };
}

function hasComponents(markup: string): boolean {
  if (COMPONENT_TRIGGERS.some((pattern) => pattern.test(markup))) return true;
  for (const [, ended, selfClosed] of markup.matchAll(CAPITALIZED)) {
    if (!isKnownElement((ended ?? selfClosed ?? '').toLowerCase())) return true;
  }
  return false;
}

function hasBlock(markup: string, [opener, closer]: Delimiters): boolean {
  const start = markup.indexOf(opener);
  return start >= 0 && markup.includes(closer, start + opener.length);
}
