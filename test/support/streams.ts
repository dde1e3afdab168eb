export async function collect(iterable) {
  const all = [];
  for await (const item of iterable) all.push(item);
  return all;
}
