import { field } from '../../base/fields';
import { text } from '../../base/text';
import { label } from '../kit/labels';
import { bodyOf, inset, roundBox } from '../kit/parts';
import { faded, tonesOf } from '../kit/tones';
import { widgetKind } from './kind';

export const placeholderWidget = widgetKind({
  kind: 'placeholder',
  label: text('Placeholder', 'Platzhalter'),
  help: text(
    'An object of a class that Tactus lacks. It is kept.',
    'Ein Objekt einer Klasse, die Tactus fehlt. Es bleibt erhalten.',
  ),
  unlisted: true,
  fields: { className: field.string(text('Class', 'Klasse'), '') },
  size: { width: 100, height: 100 },
  variables: {},
  holds: true,
  look(seen, { theme, measure }) {
    const [tones, body] = [tonesOf(theme, theme.line), bodyOf(seen)];
    const words = [seen.name, seen.values.className && `(${seen.values.className})`].filter(Boolean).join('\n');
    return [
      {
        op: 'path',
        path: roundBox(body),
        fill: faded(tones.off, 0.6),
        stroke: { color: tones.on, width: 1, dash: [4, 4] },
      },
      ...label(words, inset(body, 4, 0.1), { color: tones.ink, size: 12 }, measure),
    ];
  },
});
