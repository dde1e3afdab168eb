export const SVG =
  '<svg viewBox="0 0 1 1"><a xlink:href="#a"><clipPath></clipPath><style>a&gt;b</style></a><foreignObject><br></foreignObject></svg>';

export const BODY = `<ul><li class="a">x &amp; y</li><li>z&nbsp;</li></ul><!--c--><template><b>t</b></template>${SVG}<input disabled="">`;

export const PAGE = `<!DOCTYPE html><html><head><script>a<b&&c</script></head><body>${BODY}</body></html>`;
