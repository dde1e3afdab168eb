import { parseArgs } from 'node:util';
import { SetupError } from '../support/data.js';
import { articles } from './articles.js';
import { bundled } from './bundled.js';
import { chromiumGenerated } from './chromium-generated.js';
import { cleanPages } from './clean-pages.js';
import { fragments } from './fragments.js';
import { fullTests } from './full-tests.js';
import { guideOutline } from './guide-outline.js';
import { html5libEncoding } from './html5lib-encoding.js';
import { html5libTokenizer } from './html5lib-tokenizer.js';
import { html5libTrees } from './html5lib-trees.js';
import { libraries } from './libraries.js';
import { liveDom } from './live-dom.js';
import { liveStream } from './live-stream.js';
import { livingStandard } from './living-standard.js';
import { markdownPages } from './markdown-pages.js';
import { meaning } from './meaning.js';
import { noScript } from './no-script.js';
import { pages } from './pages.js';
import { parse5Entry } from './parse5-entry.js';
import { parse5Generated } from './parse5-generated.js';
import { playground } from './playground.js';
import { preserve } from './preserve.js';
import { reading } from './reading.js';
import { report } from './report.js';
import { rewriter } from './rewriter.js';
import { serializePages } from './serialize.js';
import { setHtml } from './set-html.js';
import { styles } from './styles.js';
import { templatePatches } from './template-patches.js';
import { vectorScanner } from './vector-scanner.js';

/** A suite yields `{ name, failure?, excuse? }` for each of its cases. `excuse` may be a list. */
const SUITES = new Map([
  ['trees', html5libTrees],
  ['tokenizer', html5libTokenizer],
  ['encoding', html5libEncoding],
  ['living-standard', livingStandard],
  ['fragments', fragments],
  ['pages', pages],
  ['vector-scanner', vectorScanner],
  ['preserve', preserve],
  ['rewriter', rewriter],
  ['serialize', serializePages],
  ['clean-pages', cleanPages],
  ['meaning', meaning],
  ['articles', articles],
  ['reading', reading],
  ['styles', styles],
  ['template-patches', templatePatches],
  ['markdown-pages', markdownPages],
  ['guide-outline', guideOutline],
  ['chromium-generated', chromiumGenerated],
  ['parse5-generated', parse5Generated],
  ['parse5-entry', parse5Entry],
  ['libraries', libraries],
  ['set-html', setHtml],
  ['no-script', noScript],
  ['live-dom', liveDom],
  ['live-stream', liveStream],
  ['playground', playground],
  ['bundled', bundled],
  ['full-tests', fullTests],
]);

const USAGE = `Usage: npm run conformance -- [suite...] [--count samples] [--seed number] [--show failures]
Suites: ${[...SUITES.keys()].join(', ')}`;

function readArguments() {
  try {
    const flag = (value) => ({ type: 'string', default: value });
    const options = { count: flag('5000'), seed: flag('1'), show: flag('5') };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !SUITES.has(name));
    if (unknown !== undefined) throw new Error(`Unknown suite "${unknown}"`);
    const settings = {};
    for (const [name, value] of Object.entries(values)) {
      if (!/^\d+$/.test(value)) throw new Error(`--${name} takes a whole number, not "${value}"`);
      settings[name] = Number(value);
    }
    return { names: positionals.length > 0 ? positionals : [...SUITES.keys()], settings };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

const { names, settings } = readArguments();
for (const name of names) {
  try {
    if (!(await report(name, SUITES.get(name)(settings), settings.show))) process.exitCode = 1;
  } catch (error) {
    console.error(`${name}: could not run. ${error instanceof SetupError ? error.message : error.stack}`);
    process.exitCode = 1;
  }
}
