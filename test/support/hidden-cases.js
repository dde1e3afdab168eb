// Markup in which a browser shows every `yes` and no `no`. The conformance run asks Chromium whether that is so.

const hides = (style, name = 'div') => `<${name} style="${style}">no</${name}> yes`;
const shows = (style, name = 'div') => `<${name} style="${style}">yes</${name}>`;

export const HIDDEN_CASES = [
  ...[
    'DISPLAY : NONE',
    'display:none!important;display:block',
    'display:block!important;display:none ! IMPORTANT',
    'display:none;display:nonsense',
    'display:none;display:',
    '/*;*/display/**/:/* a */none',
    'd\\69splay:n\\one',
    "background:url(a'b);display:none",
    "font-family:'/*';display:none",
    'visibility:collapse',
    'visibility:hidden;visibility:none',
    'opacity:0.0',
    'opacity:0%',
    'font-size:0',
    'font-size:0;font-size:12',
    'font:0/0 a',
    'font:bold 0px serif',
    'max-height:0;overflow:hidden',
    'height:0px;overflow-y:clip;padding:0 9px',
    'width:0;overflow:auto',
    'content-visibility:hidden',
    'transform:scale(0)',
    'text-indent:-9999px',
    'position:absolute;clip:rect(1px, 1px, 1px, 1px)',
    'position:absolute;left:-9999px',
  ].map((style) => hides(style)),
  ...[
    'display:none;display:block',
    'display:block!important;display:none',
    'color:red display:none',
    'display:none none',
    'display:none!ie',
    'mso-display:none;--display:none',
    '/*display:none;*/',
    'color:red/*;display:none',
    "font-family:'a;display:none;'",
    'background:url(a;display:none;)',
    'opacity:0.5',
    'font-size:0.9em',
    'font-size:0;font:12px a',
    'font:12px/0 a',
    'font:0/0',
    'height:0',
    'line-height:0',
    'height:0;overflow:hidden;padding-bottom:56%',
    'height:0;overflow:hidden;min-height:2em',
    'height:0;overflow-x:clip',
    'clip:rect(0,0,0,0)',
    'left:-9999px',
  ].map((style) => shows(style)),
  shows('height:0;overflow:hidden', 'span'),
  hides('display:inline-block;width:0;overflow:hidden', 'span'),
  `<table><tr>${shows('height:0;overflow:hidden', 'td')}</table>`,
  `<div style=visibility:hidden>no <p>no ${shows('visibility:visible', 'b')} no</p></div>`,
  `<div style=opacity:0>${hides('opacity:1;visibility:visible').replace('yes', 'no')}</div>yes`,
  `<div style=font-size:0>no ${shows('font-size:9px', 'b')} ${shows('font-size:1rem', 'b')}<p style=font-size:2em>no</div>`,
  '<div style=font-size:0><font size=3>yes</font></div>',
  'y<span style=font-size:0>no</span>es',
  '<p hidden style=display:block>yes</p><p hidden style=display:nonsense>no</p>',
  '<dialog style=display:block>yes</dialog><dialog>no</dialog><p popover>no</p>',
  '<svg><text y=20 display=none>no</text><text y=20 hidden>yes</text></svg>',
];

/** The words that the case shows. */
export function shownIn(markup) {
  return markup.match(/yes|y</g).map(() => 'yes');
}
