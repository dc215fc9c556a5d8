import { field, type Values, withDefaults } from '../../base/fields';
import { parseDecimal } from '../../base/numbers';
import { excerpt, Problem, text } from '../../base/text';
import { hexColorOf } from '../../canvas/css-color';
import type { Taker } from '../../files/document';
import { MAX_LENGTH, pageRecord } from '../records';

const HEADER = 'xoj/template';
export const MAX_TEMPLATE_BYTES = 1 << 16;

const { width, height, color, ruling, config } = pageRecord.fields;

export const templateFields = {
  copiesPaper: field.flag(
    text('Copy the current page’s background', 'Hintergrund der aktuellen Seite übernehmen'),
    true,
  ),
  copiesSize: field.flag(text('Copy the current page’s size', 'Größe der aktuellen Seite übernehmen'), true),
  width,
  height,
  color,
  ruling: { ...ruling, default: 'lined' as typeof ruling.default },
  config,
};

/** What new pages and notebooks look like. */
export type Template = Values<typeof templateFields>;

export const DEFAULT_TEMPLATE: Template = withDefaults(templateFields);

const noTemplate = text('It is no page template.', 'Sie ist keine Seitenvorlage.');

/** From the lines of an `.xopt` file. */
export function readTemplate(content: string): Template {
  const [first, ...lines] = content.trim().split(/\s*[\r\n]\s*/);
  if (first !== HEADER) throw new Problem(noTemplate);
  const given = new Map(lines.map((line) => [line.split('=', 1)[0]!, line.slice(line.indexOf('=') + 1)]));
  const faulty = (key: string): Problem => {
    const line = excerpt(`${key}=${given.get(key)}`);
    return new Problem(text(`The line "${line}" cannot be used.`, `Die Zeile „${line}“ lässt sich nicht verwenden.`));
  };
  const size = given.get('size')?.split('x').map(parseDecimal) ?? [width.default, height.default];
  if (size.length !== 2 || !size.every((side) => side >= 1 && side <= MAX_LENGTH)) throw faulty('size');
  // Some versions write an alpha before the colour.
  const rgb = /^#(?:[\da-f]{2})?([\da-f]{6})$/i.exec(given.get('backgroundColor') ?? color.default)?.[1];
  if (!rgb) throw faulty('backgroundColor');
  const style = given.get('backgroundType') ?? DEFAULT_TEMPLATE.ruling;
  return {
    copiesPaper: given.get('copyLastPageSettings') === 'true',
    copiesSize: given.get('copyLastPageSize') === 'true',
    width: size[0]!,
    height: size[1]!,
    color: `#${rgb.toLowerCase()}`,
    ruling: Object.hasOwn(ruling.options, style) ? (style as Template['ruling']) : 'plain',
    config: given.get('backgroundTypeConfig') ?? '',
  };
}

export async function readTemplateFile(file: Blob): Promise<Template> {
  if (file.size > MAX_TEMPLATE_BYTES) throw new Problem(noTemplate);
  return readTemplate(await file.text());
}

export function writeTemplate(template: Template): string {
  return [
    HEADER,
    `copyLastPageSize=${template.copiesSize}`,
    `copyLastPageSettings=${template.copiesPaper}`,
    `size=${template.width.toFixed(6)}x${template.height.toFixed(6)}`,
    `backgroundType=${template.ruling}`,
    ...(template.config ? [`backgroundTypeConfig=${template.config.replace(/[\r\n]/g, '')}`] : []),
    `backgroundColor=${hexColorOf(template.color).slice(0, 7)}`,
    '',
  ].join('\n');
}

export const templateTaker: Taker = {
  name: 'template',
  workspace: 'notebooks',
  claims: async (file) => (await file.slice(0, 64).text()).trimStart().startsWith(HEADER),
};
