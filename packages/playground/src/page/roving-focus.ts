/** Makes the buttons in a list one stop for the Tab key, and lets the arrow keys, Home and End move among them. */
export function addRovingFocus(list: HTMLElement, onMove?: (button: HTMLButtonElement) => void): void {
  const buttons = (): HTMLButtonElement[] => [...list.querySelectorAll('button')];
  list.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLButtonElement) for (const each of buttons()) each.tabIndex = each === target ? 0 : -1;
  });
  list.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const all = buttons();
    const at = all.indexOf(event.target as HTMLButtonElement);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      Home: 0,
      End: -1,
    };
    const index = moves[event.key];
    const next = index === undefined ? undefined : all.at(index % all.length);
    if (next === undefined) return;
    event.preventDefault();
    next.focus();
    onMove?.(next);
  });
}
