import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js';
import '@mathjax/src/js/input/tex/noundefined/NoUndefinedConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { Problem, text, verbatim } from '../base/text';

/** In characters, also after macros are expanded. */
const MAX_LENGTH = 5000;
const PACKAGES = [
  'base',
  'ams',
  'boldsymbol',
  'braket',
  'cancel',
  'color',
  'mathtools',
  'newcommand',
  'noundefined',
  'textmacros',
];

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const inputWith = (packages: readonly string[]): TeX<unknown, unknown, unknown> =>
  new TeX({
    packages: [...packages],
    maxBuffer: MAX_LENGTH,
    formatError(_: unknown, { message }: { message: string }) {
      throw new Problem(verbatim(message));
    },
  });
const input = inputWith(PACKAGES);
const output = new SVG({ fontData: MathJaxTexFont, fontCache: 'none', linebreaks: { inline: false } });
const typesetter = mathjax.document('', { InputJax: input, OutputJax: output });

function checkLength(tex: string): void {
  if (tex.length > MAX_LENGTH)
    throw new Problem(
      text(`A formula has at most ${MAX_LENGTH} characters.`, `Eine Formel hat höchstens ${MAX_LENGTH} Zeichen.`),
    );
}

/**
 * A formula as one SVG element of paths, in the text's colour and sized in `ex`. Throws a `Problem` for a mistake in it.
 * Macros that it defines hold for later ones. This module is large, so a page calls it through `browser/typeset.ts`.
 */
export function texToSvg(tex: string, isDisplay = false): string {
  checkLength(tex);
  input.reset();
  return adaptor.innerHTML(typesetter.convert(tex, { display: isDisplay }) as LiteElement);
}

/** The same as a tree, for a formula that stands alone: an unknown command is a mistake, and its macros are its own. */
export function texToTree(tex: string): LiteElement {
  checkLength(tex);
  const InputJax = inputWith(PACKAGES.filter((name) => name !== 'noundefined'));
  const container = mathjax.document('', { InputJax, OutputJax: output }).convert(tex, { display: true });
  return (container as LiteElement).children[0] as LiteElement;
}
