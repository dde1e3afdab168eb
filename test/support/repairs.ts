import { balance } from 'tagmend';

export function repairsOf(html, options = {}) {
  const repairs = [];
  balance(html, { ...options, onRepair: (repair) => repairs.push(repair) });
  return repairs;
}

export const errorsOf = (html, options?) =>
  repairsOf(html, options)
    .filter(({ level }) => level === 'error')
    .map(({ code, name, offset }) => `${offset} ${code} ${name ?? ''}`.trim());
