import type { LiteElement, LiteNode } from '@mathjax/src/js/adaptors/lite/Element.js';
import {
  box,
  compose,
  IDENTITY,
  type Matrix,
  multiply,
  rotation,
  scaleOf,
  scaling,
  type Size,
  translation,
} from './geometry';
import { type Surface, TEXT_SIZE } from './paint';
import { type Path, polygon, rectangle, transformPath } from './path';
import type { Measure } from './text-layout';

// Reads the few kinds of SVG element that MathJax writes. Its unit is a thousandth of the font's size.

interface Pen {
  readonly matrix: Matrix;
  readonly fill: string;
  readonly stroke: string;
  readonly width: number;
}

/** What MathJax leaves to its style sheet: the rules and frames of tables. */
const RULE = { width: 70, dashes: { 'mjx-dashed': [140, 140], 'mjx-dotted': [0, 140] } as Record<string, number[]> };

const numbersIn = (words = ''): number[] => (words.match(/-?(\d+\.?\d*|\.\d+)(e-?\d+)?/g) ?? []).map(Number);
const isElement = (node: LiteNode): node is LiteElement => 'children' in node;

function matrixIn(transform = ''): Matrix {
  const steps = [...transform.matchAll(/(\w+)\(([^)]*)\)/g)].map(([, name, values]): Matrix => {
    const all = numbersIn(values);
    const [x = 0, y] = all;
    if (name === 'translate') return translation(x, y ?? 0);
    if (name === 'rotate') return rotation((x * Math.PI) / 180);
    return name === 'scale' ? scaling(x, y ?? x) : all.length === 6 ? (all as unknown as Matrix) : IDENTITY;
  });
  return compose(...steps);
}

/** The font's outlines have only absolute lines and cubic curves. */
function pathIn(data = ''): Path {
  const points: number[] = [];
  let verbs = '';
  for (const [, verb, values] of data.matchAll(/([MLCZ])([^MLCZ]*)/g)) {
    const all = numbersIn(values);
    points.push(...all);
    verbs +=
      verb === 'Z' ? verb : verb + (verb === 'C' ? 'C'.repeat(all.length / 6 - 1) : 'L'.repeat(all.length / 2 - 1));
  }
  return { points, verbs };
}

function shapeOf({ kind, attributes }: LiteElement): Path | undefined {
  const [x, y, width, height, x1, y1, x2, y2] = ['x', 'y', 'width', 'height', 'x1', 'y1', 'x2', 'y2'].map(
    (name) => numbersIn(attributes[name])[0] ?? 0,
  ) as [number, number, number, number, number, number, number, number];
  if (kind === 'path') return pathIn(attributes.d);
  if (kind === 'line') return { points: [x1, y1, x2, y2] };
  if (kind === 'polygon') return polygon(numbersIn(attributes.points));
  return kind === 'rect' ? rectangle(box(x, y, x + width, y + height)) : undefined;
}

const viewBoxOf = ({ attributes }: LiteElement): [x: number, y: number, width: number, height: number] =>
  numbersIn(attributes.viewBox ?? attributes['data-mjx-viewBox']) as never;

export function sizeOfTex(svg: LiteElement): Size {
  const [, , width, height] = viewBoxOf(svg);
  return { width, height };
}

/** `place` takes the formula's top left corner and units to the surface's. */
export function drawTex(svg: LiteElement, surface: Surface, place: Matrix, color: string, measure: Measure): void {
  const [left, top, fullWidth] = viewBoxOf(svg);

  function drawInner(node: LiteElement, pen: Pen): void {
    const [x, y] = viewBoxOf(node);
    const { preserveAspectRatio: alignment, ...at } = node.attributes;
    // A numbered equation and its numbers are each aligned within the whole formula.
    if (alignment) {
      const share = alignment.startsWith('xMid') ? 0.5 : alignment.startsWith('xMax') ? 1 : 0;
      return drawAll(node, { ...pen, matrix: multiply(place, translation(share * fullWidth - x, -y)) });
    }
    // Otherwise it is the stretched part of a bracket or arrow, which is cut to size.
    const [fromX, fromY] = [Number(at.x ?? 0), Number(at.y ?? 0)];
    const opening = rectangle(box(fromX, fromY, fromX + Number(at.width), fromY + Number(at.height)));
    surface.pushClip(transformPath(pen.matrix, opening));
    drawAll(node, { ...pen, matrix: multiply(pen.matrix, translation(fromX - x, fromY - y)) });
    surface.popClip();
  }

  /** Letters that TeX's own font lacks. */
  function drawText({ attributes, children }: LiteElement, { matrix, fill }: Pen): void {
    const words = children.map((child) => (isElement(child) ? '' : child.value)).join('');
    const [bold, italic] = [attributes['font-weight'] === 'bold', attributes['font-style'] === 'italic'];
    const font = { family: attributes['font-family'] ?? 'serif', size: TEXT_SIZE, bold, italic };
    const sized = multiply(matrix, scaling((numbersIn(attributes['font-size'])[0] ?? 1000) / TEXT_SIZE));
    surface.text(words, font, fill, measure(words, font), sized, 1);
  }

  function draw(node: LiteElement, outer: Pen): void {
    const { attributes, kind } = node;
    const isRule = 'data-line' in attributes || 'data-frame' in attributes;
    const [fill, stroke] = (['fill', 'stroke'] as const).map((name) =>
      attributes[name] === 'currentColor' ? color : (attributes[name] ?? outer[name]),
    ) as [string, string];
    const width = numbersIn(attributes['stroke-width'])[0] ?? (isRule ? RULE.width : outer.width);
    const pen = { matrix: multiply(outer.matrix, matrixIn(attributes.transform)), fill, stroke, width };
    const shape = shapeOf(node);
    if (kind === 'svg') return drawInner(node, pen);
    if (kind === 'text') return drawText(node, pen);
    if (!shape) return drawAll(node, pen);
    const scale = scaleOf(pen.matrix);
    const dash = RULE.dashes[attributes.class ?? '']?.map((length) => length * scale);
    const cap = dash?.[0] === 0 ? 'round' : 'butt';
    surface.path(
      transformPath(pen.matrix, shape),
      isRule || kind === 'line' || fill === 'none' ? undefined : fill,
      width > 0 && stroke !== 'none' ? { color: stroke, width: width * scale, cap, join: 'miter', dash } : undefined,
      1,
    );
  }

  function drawAll({ children }: LiteElement, pen: Pen): void {
    for (const child of children) if (isElement(child)) draw(child, pen);
  }

  drawAll(svg, { matrix: multiply(place, translation(-left, -top)), fill: color, stroke: color, width: 0 });
}
