import { text, type Text } from '../../base/text';
import { isNames, portableValue } from '../../store/settings';
import { TOOLS } from '../tools';

/** Related commands. They share one place on the toolbar, which shows the one that was used last. */
export interface Family {
  readonly label: Text;
  readonly addresses: readonly string[];
}

export interface Slot {
  readonly addresses: readonly string[];
  /** Of its family, if it holds several. */
  readonly label?: Text | undefined;
}

const own = (...names: string[]): string[] => names.map((name) => `/notebook/${name}`);
const tools = (takes: (kind: (typeof TOOLS)[number]) => unknown): string[] =>
  own(...TOOLS.filter(takes).map(({ kind }) => `tool-${kind}`));

export const SHAPES: Family = { label: text('Shapes', 'Formen'), addresses: tools(({ usesNib }) => usesNib) };
export const SELECTING: Family = {
  label: text('Selection tools', 'Auswahlwerkzeuge'),
  addresses: tools(({ kind }) => /select|lasso|space/.test(kind)),
};
const PDF_TEXT: Family = { label: text('PDF text', 'PDF-Text'), addresses: tools(({ kind }) => /^pdf/.test(kind)) };
const GUIDES: Family = { label: text('Drawing aids', 'Zeichenhilfen'), addresses: own('setsquare', 'compass') };
const FAMILIES = [SHAPES, SELECTING, PDF_TEXT, GUIDES];

export const toolbarItems = portableValue<readonly string[]>(
  'notebook.toolbar',
  [
    ...own('tool-pen', 'tool-highlighter', 'tool-eraser'),
    ...SELECTING.addresses,
    ...SHAPES.addresses,
    ...own('tool-text', 'tool-image', 'tool-formula'),
    ...PDF_TEXT.addresses,
    ...own('tool-hand', 'pen-only'),
    ...GUIDES.addresses,
    ...own('record', 'page-after'),
  ],
  isNames,
);

/** Neighbours of one family share a slot, so a tool that is moved away from its family gets a button of its own. */
export function slotsOf(addresses: readonly string[]): Slot[] {
  const slots: { addresses: string[]; family: Family | undefined }[] = [];
  for (const address of new Set(addresses)) {
    const family = FAMILIES.find((each) => each.addresses.includes(address));
    if (family && slots.at(-1)?.family === family) slots.at(-1)!.addresses.push(address);
    else slots.push({ addresses: [address], family });
  }
  return slots.map(({ addresses: held, family }) => ({
    addresses: held,
    label: held.length > 1 ? family?.label : undefined,
  }));
}

/** In buttons: the options with every colour laid out, and with the colours behind one button. */
const OPTIONS_LENGTH = { full: 17.5, brief: 10 };

/** How the options fit into an edge that has room for so many buttons, of which `taken` are the toolbar's. */
export function fitOptions(room: number, taken: number): { isBrief: boolean; hasOwnLine: boolean } {
  const hasOwnLine = taken > 0 && room - taken < OPTIONS_LENGTH.brief;
  return { hasOwnLine, isBrief: room - (hasOwnLine ? 0 : taken) < OPTIONS_LENGTH.full };
}
