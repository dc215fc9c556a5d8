import type { Work } from '../base/slices';
import { type Blend, type Font, MITER_LIMIT, type Stroke } from './display-list';
import { type Box, heightOf, type Matrix, type Size, widthOf } from './geometry';
import { paint, type PaintOptions, type Surface, TEXT_SIZE } from './paint';
import { type Path, verbsOf } from './path';
import type { Viewpoint } from './sight';

const NUMBERS = { M: 2, L: 2, C: 6, Z: 0 } as const;

/** XML has no way to write most control characters. */
const escaped = (words: string): string =>
  words
    .replaceAll(/[^\P{Cc}\t]|\p{Cs}|[\ufffe\uffff]/gu, '')
    .replaceAll(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
/** A paint may also be a link, which must never come from a document. */
const colour = (given: string | undefined): string => (given === undefined || /url|\\/i.test(given) ? 'none' : given);
/** Many programs take no alpha in a colour, so it becomes an opacity. */
function faded(given: string | undefined, opacity: number): [colour: string, opacity: number | false] {
  const [, solid, alpha = 'ff'] = /^(#[\da-f]{6})([\da-f]{2})$/i.exec(given ?? '') ?? [];
  const share = (opacity * parseInt(alpha, 16)) / 255;
  return [solid ?? colour(given), given !== undefined && share < 1 && pixels(share)];
}
const pixels = (value: number): number => Number(value.toFixed(3));
const transform = (matrix: Matrix): string =>
  `matrix(${matrix.map((value) => Number(value.toPrecision(10))).join(' ')})`;

function element(
  name: string,
  attributes: Record<string, string | number | false | undefined>,
  content?: string,
): string {
  const listed = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${listed.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function pathData(path: Path): string {
  let at = 0;
  return [...verbsOf(path)]
    .map((verb) => verb + Array.from({ length: NUMBERS[verb as 'M'] }, () => pixels(path.points[at++]!)).join(' '))
    .join('');
}

export class SvgSurface implements Surface {
  readonly lines: string[] = [];
  /** The ids of their definitions, by picture. */
  readonly pictures = new Map<string, string>();

  path(path: Path, fill: string | undefined, stroke: Stroke | undefined, opacity: number, blend?: Blend): void {
    const [[inside, fillOpacity], [line, lineOpacity]] = [faded(fill, opacity), faded(stroke?.color, opacity)];
    const strokeAttributes = stroke && {
      stroke: line,
      'stroke-width': Number(stroke.width.toPrecision(5)),
      'stroke-linecap': stroke.cap ?? 'round',
      'stroke-linejoin': stroke.join ?? 'round',
      'stroke-dasharray': stroke.dash?.map(pixels).join(' '),
      'stroke-opacity': lineOpacity,
    };
    // A dot is a line of no length, which only its caps show.
    const data = pathData(path) + (path.points.length === 2 ? 'h0' : '');
    this.lines.push(
      element('path', {
        d: data,
        fill: inside,
        'fill-opacity': fillOpacity,
        ...strokeAttributes,
        style: blend && `mix-blend-mode:${blend}`,
      }),
    );
  }

  text(
    text: string,
    { family, bold, italic }: Font,
    color: string,
    width: number,
    matrix: Matrix,
    opacity: number,
  ): void {
    const attributes = {
      transform: transform(matrix),
      'font-family': family,
      'font-size': TEXT_SIZE,
      'font-weight': bold && 'bold',
      'font-style': italic && 'italic',
      fill: colour(color),
      opacity: opacity < 1 && pixels(opacity),
      textLength: pixels(width),
      lengthAdjust: 'spacingAndGlyphs',
      'xml:space': 'preserve',
    };
    this.lines.push(element('text', attributes, escaped(text)));
  }

  image(picture: string, matrix: Matrix, opacity: number): void {
    if (!this.pictures.has(picture)) this.pictures.set(picture, `picture${this.pictures.size}`);
    this.lines.push(
      element('use', {
        href: `#${this.pictures.get(picture)}`,
        transform: transform(matrix),
        opacity: opacity < 1 && pixels(opacity),
      }),
    );
  }

  pushClip(path: Path): void {
    const id = `clip${this.lines.length}`;
    this.lines.push(element('clipPath', { id }, element('path', { d: pathData(path) })), `<g clip-path="url(#${id})">`);
  }

  popClip(): void {
    this.lines.push('</g>');
  }

  link(href: string, place: Box): void {
    const [x, y, width, height] = [place.minX, place.minY, widthOf(place), heightOf(place)].map(pixels);
    this.lines.push(element('a', { href }, element('rect', { x, y, width, height, 'fill-opacity': 0 })));
  }

  /** What has been drawn, as a file. `unit` is that of `size` on paper, such as `pt`. */
  file(size: Size, dataUrlOf: SvgOptions['dataUrlOf'], background?: string, unit = ''): string {
    const pictures: string[] = [];
    for (const [picture, id] of this.pictures) {
      const href = dataUrlOf?.(picture);
      if (href?.startsWith('data:image/'))
        pictures.push(element('image', { id, href, width: 1, height: 1, preserveAspectRatio: 'none' }));
    }
    const [width, height] = [pixels(size.width), pixels(size.height)];
    const content = [
      ...(pictures.length > 0 ? [element('defs', {}, pictures.join('\n'))] : []),
      ...(background === undefined ? [] : [element('rect', { width, height, fill: colour(background) })]),
    ].concat(this.lines);
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: `${width}${unit}`,
      height: `${height}${unit}`,
      viewBox: `0 0 ${width} ${height}`,
      'stroke-miterlimit': MITER_LIMIT,
      'text-rendering': 'geometricPrecision',
    };
    return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
  }
}

export interface SvgOptions extends Pick<PaintOptions, 'skips'> {
  /** Without the scene's background. */
  readonly transparent?: boolean;
  /** A picture as a `data:` URL. One that is missing is left out. */
  dataUrlOf?(picture: string): string | undefined;
}

/** What a view shows, as a file that needs nothing else. */
export function* toSvg(view: Viewpoint, { transparent, dataUrlOf, skips }: SvgOptions = {}): Work<string> {
  const surface = new SvgSurface();
  yield* paint(view, surface, { skips });
  return surface.file(view.size, dataUrlOf, transparent ? undefined : view.scene.background);
}
