/** An empty, unseen frame in place of the last one, so that nothing of the app is on the paper. */
export function printFrame(): { paper: Window; rules: CSSStyleSheet } {
  document.querySelector('iframe[data-sheets]')?.remove();
  const frame = Object.assign(document.createElement('iframe'), { className: 'unseen', inert: true });
  frame.dataset.sheets = '';
  const paper = document.body.appendChild(frame).contentWindow as Window & typeof globalThis;
  const rules = new paper.CSSStyleSheet();
  paper.document.adoptedStyleSheets = [rules];
  return { paper, rules };
}
