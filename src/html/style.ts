/** Makes a function that gives one property's value in a `style` attribute: the last one, in lower case, or ''. */
export function styleReader(property: string): (style: string | undefined) => string {
  const declaration = new RegExp(`(?:^|[;\\s])${property}\\s*:([^;!]*)`, 'gi');
  return (style) => {
    let value = '';
    if (style === undefined) return value;
    for (let found = declaration.exec(style); found !== null; found = declaration.exec(style))
      value = found[1] as string;
    return value.trim().toLowerCase();
  };
}

export const displayOf = /* @__PURE__ */ styleReader('display');
