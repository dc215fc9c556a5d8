import { field, type Values } from '../../base/fields';
import { excerpt, Problem, text } from '../../base/text';

export const exportFields = {
  format: field.choice(text('Format', 'Format'), 'pdf', {
    pdf: text('PDF', 'PDF'),
    png: text('PNG', 'PNG'),
    svg: text('SVG', 'SVG'),
  }),
  range: field.string(text('Pages', 'Seiten'), ''),
  bounds: field.choice(text('Area', 'Bereich'), 'page', {
    page: text('The page', 'Die Seite'),
    content: text('All that is on or beside it', 'Alles, was darauf oder daneben ist'),
    selection: text('The selection', 'Die Auswahl'),
  }),
  background: field.choice(text('Background', 'Hintergrund'), 'all', {
    all: text('As it is', 'Wie er ist'),
    unruled: text('Without ruling', 'Ohne Lineatur'),
    none: text('None', 'Keiner'),
  }),
  dpi: field.integer(text('Pixels per inch', 'Pixel pro Zoll'), 300, 10, 1200, {
    shown: ({ format }) => format === 'png',
  }),
};

export interface ExportOptions extends Values<typeof exportFields> {
  /** The ids of the layers, and of the pages whose background, is left out. */
  readonly hidden: readonly string[];
  /** The ids of the objects that are selected. */
  readonly selection: readonly string[];
}

export const USUAL_OPTIONS: ExportOptions = {
  format: exportFields.format.default,
  range: exportFields.range.default,
  bounds: exportFields.bounds.default,
  background: exportFields.background.default,
  dpi: exportFields.dpi.default,
  hidden: [],
  selection: [],
};

/** The numbers that a range such as `1-3, 7, 9-` names, rising and each once. An empty one names all. */
export function pagesIn(range: string, count: number): number[] {
  const parts = range.split(/[,;]/).filter((part) => part.trim() !== '');
  const spans = (parts.length > 0 ? parts : ['1-']).map((part) => {
    const [, from, dash, to] = /^(\d*)\s*([-–])?\s*(\d*)$/.exec(part.trim()) ?? [];
    const shown = excerpt(part.trim());
    if ((!from && !to) || (to && !dash))
      throw new Problem(
        text(
          `“${shown}” is no range of pages. Write it like 1-3, 7, 9-.`,
          `„${shown}“ ist kein Seitenbereich. Schreibe ihn wie 1-3, 7, 9-.`,
        ),
      );
    const [first, last] = [Number(from || 1), Number(dash ? to || count : from)];
    if (first < 1 || last > count || first > last)
      throw new Problem(
        text(
          `“${shown}” must run forwards, within pages 1 to ${count}.`,
          `„${shown}“ muss vorwärts laufen, innerhalb der Seiten 1 bis ${count}.`,
        ),
      );
    return [first, last] as const;
  });
  return Array.from({ length: count }, (_, at) => at + 1).filter((number) =>
    spans.some(([first, last]) => first <= number && number <= last),
  );
}
