/** A job's table: each contender's median and range, its ratio to the baseline, and tagmend's target. */
export function formatJob({ title, baseline, target }, results) {
  const baselineSpeeds = results.find(({ name }) => name === baseline)?.speeds;
  const rows = results.map(({ name, speeds, inputs }) => {
    const range = `(${Math.min(...speeds).toFixed(1)} to ${Math.max(...speeds).toFixed(1)})`;
    const cells = [name.padEnd(18), median(speeds).toFixed(1).padStart(6), range.padEnd(16)];
    if (baselineSpeeds && name !== baseline) {
      const ratio = median(speeds) / median(baselineSpeeds);
      cells.push(`${ratio.toFixed(2)}× ${baseline}`);
      if (name === 'tagmend' && target) cells.push(`target ${target}×: ${ratio >= target ? 'met' : 'MISSED'}`);
    }
    if (inputs.refused > 0) cells.push(`without the ${inputs.refused} of ${inputs.total} inputs on which it throws`);
    return `  ${cells.join('  ').trimEnd()}`;
  });
  return [title, ...rows].join('\n');
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
