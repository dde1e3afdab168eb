import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { browserOptions, describeCase } from '../support/contexts.js';
import { generateMarkup } from '../support/generated-markup.js';
import { depthOf, stream, textOf } from '../support/limits.js';

test('on generated markup, tight limits lose no text and change nothing unreported', () => {
  const sortedText = ({ events }) => [...textOf(events)].sort().join('');
  let index = 0;
  for (const testCase of generateMarkup({ seed: 3, count: caseCount(2500), recentSyntax: true })) {
    index++;
    const { input } = testCase;
    const options = { ...browserOptions(testCase), synthesizeParents: index % 2 === 0 };
    const free = stream([input], options);
    const depth = 1 + (index % 5);
    for (const limits of [
      { holdBack: 0 },
      { holdBack: 20 + (index % 150) },
      { depth },
      { depth, holdBack: index % 40 },
    ]) {
      const label = `${describeCase(testCase)} with ${JSON.stringify(limits)}`;
      const tight = stream([input], { ...options, limits });
      if (tight.reports.length === 0) expect(tight.html, label).toBe(free.html);
      if (limits.depth) expect(depthOf(tight.events), label).toBeLessThanOrEqual(depth + (testCase.context ? 0 : 1));
      if (limits.holdBack === undefined) expect(textOf(tight.events), label).toBe(textOf(free.events));
      // These two repairs drop or copy text themselves.
      else if (!/frameset|selectedcontent/i.test(input)) expect(sortedText(tight), label).toBe(sortedText(free));
      if (index % 5 === 0) expect(stream([...input], { ...options, limits }).events, label).toEqual(tight.events);
    }
  }
});
