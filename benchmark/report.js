/** A job's table: each contender's median and range, and tagmend's ratio to each peer that it is judged by. */
export function formatJob({ title, baseline, target, otherTargets }, results) {
  const rows = results.map(({ name, speeds, inputs }) => {
    const range = `(${Math.min(...speeds).toFixed(1)} to ${Math.max(...speeds).toFixed(1)})`;
    const cells = [name.padEnd(18), median(speeds).toFixed(1).padStart(6), range.padEnd(16)];
    if (inputs.refused > 0) cells.push(`without the ${inputs.refused} of ${inputs.total} inputs on which it throws`);
    return `  ${cells.join('  ').trimEnd()}`;
  });
  const ours = results.filter(({ name }) => name === 'tagmend' || name === 'override');
  const ratios = Object.entries({ [baseline]: target, ...otherTargets }).flatMap(([peerName, wanted]) => {
    const peer = results.find(({ name }) => name === peerName);
    return peer === undefined ? [] : ours.map((own) => formatRatio(own, peer, own.name === 'tagmend' && wanted));
  });
  return [title, ...rows, ...ratios].join('\n');
}

/** Each round has a ratio of its own, since the machine's speed changes from one to the next. */
function formatRatio(own, peer, target) {
  const ratios = own.speeds.map((speed, round) => speed / peer.speeds[round]);
  const ratio = median(ratios);
  const range = `(${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
  const verdict = target ? `, target ${target}×: ${ratio >= target ? 'met' : 'MISSED'}` : '';
  return `  ${own.name} is ${ratio.toFixed(2)}× ${peer.name} ${range}${verdict}`;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
