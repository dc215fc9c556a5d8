import { field } from '../../base/fields';
import { range } from '../../base/numbers';
import { text } from '../../base/text';
import type { Op, TextOp } from '../../canvas/display-list';
import { type Box, centreOf, heightOf, widthOf } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { transparentField } from '../kit/fields';
import { cellBox } from '../kit/grid';
import { FAMILIES } from '../kit/labels';
import { bodyOf, inset, roundBox, stroked, well } from '../kit/parts';
import { legible, tonesOf } from '../kit/tones';
import { targetField } from '../wiring/kind';
import { type Seen, widgetKind } from './kind';
import { BLANK_DISPLAY, LCD_COLUMNS, LCD_LINES, LCD_STRIPS, type MackieDisplay, readMackie } from './mackie';

/** Of the size, in a font of equal widths. */
const LETTER_WIDTH = 0.6;
/** Hours, minutes, seconds and frames, or bars, beats, divisions and ticks, begin at these digits. */
const TIMECODE_GROUPS = [3, 5, 7];

const fields = {
  mode: field.choice(text('Shows', 'Zeigt'), 'main', {
    main: text('Track names and values', 'Spurnamen und Werte'),
    timecode: text('Timecode', 'Timecode'),
    assignment: text('Assignment', 'Zuweisung'),
  }),
  target: targetField(text('MIDI target', 'MIDI-Ziel')),
  transparent: transparentField,
};

const displayOf = ({ passing }: Pick<Seen, 'passing'>): MackieDisplay =>
  (passing.display as MackieDisplay | undefined) ?? BLANK_DISPLAY;

/** Each group's dot stands in the gap after it, so that the digits never move. */
function linesOf(seen: Seen<typeof fields>): string[] {
  const { lcd, timecode, assignment } = displayOf(seen);
  if (seen.values.mode === 'main')
    return range(LCD_LINES).map((line) => lcd.slice(line * LCD_COLUMNS, (line + 1) * LCD_COLUMNS));
  if (seen.values.mode === 'assignment') return [assignment.join('')];
  return [timecode.map((digit, at) => (TIMECODE_GROUPS.includes(at + 1) ? digit.padEnd(2) : digit)).join('')];
}

function lettered(words: string, within: Box, color: string): TextOp[] {
  const size = Math.min(heightOf(within) * 0.9, widthOf(within) / words.length / LETTER_WIDTH);
  const [{ x, y }, step, shown] = [centreOf(within), size * LETTER_WIDTH, words.trim()];
  if (shown === '') return [];
  const left = x + step * (words.indexOf(shown) - words.length / 2);
  return [
    {
      op: 'text',
      text: shown,
      font: { family: FAMILIES.mono, size, bold: true },
      color,
      width: step * shown.length,
      x: left,
      y: y + 0.35 * size,
    },
  ];
}

export const lcdWidget = widgetKind({
  kind: 'surfaceLcd',
  label: text('Mackie display', 'Mackie-Anzeige'),
  help: text(
    'What a DAW sends to a Mackie Control’s displays.',
    'Was eine DAW an die Anzeigen einer Mackie Control sendet.',
  ),
  fields,
  size: { width: 640, height: 60 },
  variables: {},
  look(seen, { theme }) {
    const { mode, transparent } = seen.values;
    const [tones, body] = [tonesOf(theme, seen.color), bodyOf(seen)];
    const [room, column] = [inset(body, 5, 0.1), mode === 'main' ? LCD_STRIPS : 1];
    const color = legible(tones.on, transparent ? theme.ground : tones.well);
    const lines = linesOf(seen);
    const isBlank = lines.join('').trim() === '';
    const stripWidth = lines[0]!.length / column;
    const strips = lines.flatMap((line) =>
      range(column).map((at) => line.slice(at * stripWidth, (at + 1) * stripWidth)),
    );
    const rules = range(column - 1, 1)
      .map((at) => room.minX + (at * widthOf(room)) / column)
      .map((x) => ({ points: [x, room.minY, x, room.maxY] }));
    const frame: Op[] = transparent ? [] : [well(roundBox(body), tones), stroked(joinPaths(rules), tones.off)];
    return [
      ...frame,
      ...strips.flatMap((strip, at) =>
        lettered(
          isBlank ? '-'.repeat(strip.length - Number(column > 1)) : strip,
          inset(cellBox({ column, row: lines.length }, room, at), 2, 0.05),
          isBlank ? tones.edge : color,
        ),
      ),
    ];
  },
  access: (seen) => [{ role: 'status', valueText: linesOf(seen).join('\n').trim() }],
  behave: (object) => ({
    receiveMidi(message) {
      const change = readMackie(displayOf(object), message.midi!);
      if (change && object.hears(message, object.values.target))
        object.show({ display: { ...displayOf(object), ...change } });
    },
  }),
});
