// Each `run` is called inside a fresh Chromium page that runs scripts, with `parseInto` and the markup of `SCRIPTS`.

const SCRIPT = '<script>runs++</script>';
export const SCRIPTS = `${SCRIPT}<div>${SCRIPT}</div><svg>${SCRIPT}<x:script>runs++</x:script><script href="data:,runs++"/></svg>
  <script type=module>runs++</script><script src="data:,runs++"></script><template>${SCRIPT}</template>`;

const TRUSTED_TYPES = "require-trusted-types-for 'script'";

async function countRuns(parseInto, scripts) {
  const { body } = document;
  window.runs = 0;
  parseInto(body, scripts);
  const fragment = parseInto(document.createDocumentFragment(), scripts);
  // From here on nothing but the scripts' own state holds them back.
  window.trustedTypes?.createPolicy('default', { createScript: (code) => code, createScriptURL: (url) => url });
  body.append(fragment);
  body.append(body.cloneNode(true));
  for (const { content } of body.querySelectorAll('template')) body.append(document.importNode(content, true));
  const isKept = body.firstChild.outerHTML === '<script>runs++</script>';
  await new Promise((onload) => {
    body.append(Object.assign(document.createElement('script'), { src: 'data:,runs+=1000', onload }));
  });
  await new Promise((resolve) => setTimeout(resolve, 100));
  return { runs: window.runs, isKept };
}

function withRefusals(parseInto) {
  const refused = [];
  const onRepair = ({ code, name }) => code.startsWith('refused') && refused.push(`${code} ${name}`);
  const { innerHTML } = parseInto(document.body, '<p =a @b onclick=c()>d</p><svg><o:p>e</o:p></svg>', { onRepair });
  return [innerHTML, ...refused];
}

export const LIVE_CASES = [
  { name: 'only the control script runs', run: countRuns, expected: { runs: 1000, isKept: true } },
  {
    name: 'only the control script runs in a browser without Trusted Types',
    prepare() {
      Object.defineProperty(window, 'trustedTypes', { value: undefined });
    },
    run: countRuns,
    expected: { runs: 1000, isKept: true },
  },
  {
    name: 'only the control script runs under Trusted Types',
    policy: TRUSTED_TYPES,
    run: countRuns,
    expected: { runs: 1000, isKept: true },
  },
  {
    name: 'scripts are left out where our policy is forbidden',
    policy: `${TRUSTED_TYPES}; trusted-types default`,
    run: countRuns,
    expected: { runs: 1000, isKept: false },
  },
  {
    name: 'Trusted Types refuse handlers, and not names',
    policy: TRUSTED_TYPES,
    run: withRefusals,
    expected: ['<p =a="" @b="">d</p><svg><o:p>e</o:p></svg>', 'refused-attribute p'],
  },
  {
    name: 'names are reported where our policy is forbidden',
    policy: `${TRUSTED_TYPES}; trusted-types 'none'`,
    run: withRefusals,
    expected: ['<p @b="">d</p><svg>e</svg>', 'refused-attribute p', 'refused-attribute p', 'refused-element o:p'],
  },
  {
    name: 'named elements hide nothing of a form or the document',
    run(parseInto) {
      const names = `appendChild parentNode ownerDocument nodeType localName namespaceURI attributes setAttribute host content
        createElement createElementNS createTextNode createComment createDocumentFragment implementation defaultView`;
      const controls = names.replace(/(\w+)\s*/g, '<img name="$1">');
      const { body } = document;
      const form = parseInto(body, `<ul><form>${controls}a`).firstChild.firstChild;
      parseInto(form, '<li><form>b<o:p></o:p><!--c--><script></script>');
      return body.innerHTML.replace(controls, '…');
    },
    expected: '<ul><form>…a<li>b<o:p></o:p><!--c--><script></script></li></form></ul>',
  },
  {
    name: 'elements start in the state that innerHTML gives them',
    run(parseInto) {
      const input = `<video muted></video><input type=range value=500 max=1000>
        <select><option>a<option selected>b<option>c</select><textarea>d</textarea>`;
      const [video, ...controls] = parseInto(document.body, input).children;
      return [video.muted, ...controls.map(({ value }) => value)];
    },
    expected: [true, '500', 'b', 'd'],
  },
  {
    name: 'custom elements come alive, except in a template',
    run(parseInto) {
      let made = 0;
      const counting = (Base) =>
        class extends Base {
          number = ++made;
        };
      customElements.define('x-a', counting(HTMLElement));
      customElements.define('x-b', counting(HTMLButtonElement), { extends: 'button' });
      const { children } = parseInto(document.body, '<x-a></x-a><button is=x-b></button><template><x-a>');
      return [children[0].number, children[1].number, made];
    },
    expected: [1, 2, 2],
  },
  {
    name: 'a shadow root and a template’s content give their contexts',
    run(parseInto) {
      const root = parseInto(document.body, '<ul><div>').querySelector('div').attachShadow({ mode: 'closed' });
      const template = document.createElement('template');
      parseInto(template.content, '<td>b');
      return [parseInto(root, '<li>a').innerHTML, template.innerHTML];
    },
    expected: ['<li>a</li>', '<td>b</td>'],
  },
];
