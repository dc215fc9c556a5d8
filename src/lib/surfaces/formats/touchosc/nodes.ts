import { createRecord } from '../../../base/record-kinds';
import { text } from '../../../base/text';
import { MAX_STRING_LENGTH } from '../../../base/validate';
import type { Dialect, Element } from '../../../files/markup';
import { scriptRecord } from '../../language/records';
import { MAX_NAME, ROOT, type SurfaceObject } from '../../records';
import { kindOf } from '../../widgets';
import { addBlankRecords, surfaceOfSize } from '../blank';
import { checkDepth, Given, type Reading, unknownClass } from '../reading';
import { addObject, keptAttributes, setVariable } from './builder';
import { addTextVariable, Messages, type Node, sendsText } from './messages';
import { widgetOf } from './node-widgets';
import { childrenOf, Properties, textsOf } from './properties';

export const NODES: Dialect = { isKnown: () => true };

/** TouchOSC fills a label or a box faintly, so that a button beneath it shows through. */
const BACKGROUND_OPACITY = 0.35;

const hasLua = text(
  'Its Lua script is kept as text, and is not run.',
  'Sein Lua-Skript bleibt als Text erhalten und wird nicht ausgeführt.',
);

function addLua(reading: Reading, { id: owner }: SurfaceObject, own: Properties): void {
  const source = own.get('script') ?? '';
  if (!source.trim()) return;
  own.note(hasLua);
  // One that is longer than a field goes on in the next script.
  for (let order = 0; order * MAX_STRING_LENGTH < source.length; order++) {
    const [name, piece] = [
      order ? `lua${order + 1}` : 'lua',
      source.slice(order * MAX_STRING_LENGTH, (order + 1) * MAX_STRING_LENGTH),
    ];
    const script = { owner, order, name, language: 'lua', runs: 'manual', enabled: false, source: piece } as const;
    reading.add(createRecord(scriptRecord, `${owner}.${name}()`, script));
  }
}

function addStarts(
  reading: Reading,
  { id, widget }: SurfaceObject,
  own: Properties,
  saved: (value: string) => Given,
): void {
  const { variables } = kindOf(widget);
  for (const [value, name] of Object.entries({ x: 'x', y: 'y', page: 'tab' })) {
    const start = saved(value).number('default');
    if (variables[name] && variables[name].initial !== start) setVariable(reading, id, name, { value: [start] });
  }
  for (const axis of ['X', 'Y'])
    if (variables[`hold${axis}`] && own.flag(`lock${axis}`)) setVariable(reading, id, `hold${axis}`, { value: [1] });
}

/** Of TouchOSC. The root group is the one page. */
export function readNodes(root: Element, reading: Reading): void {
  const [nodes, byId] = [[] as Node[], new Map<string, Node>()];

  function add(element: Element, parent: Node | undefined, order: number, path: readonly string[]): void {
    checkDepth(path.length);
    const type = element.attributes.get('type')?.trim() ?? '';
    const own = Properties.of(element, (name) => reading.noteFor([...path.slice(1), name]));
    const values = new Map(
      childrenOf(element, 'values')
        .map(textsOf)
        .map((value) => [value.key?.trim(), value]),
    );
    const saved = (value: string): Given => new Given(values.get(value) ?? {}, own.note);
    const rect = own.rect('frame.x', 'frame.y', 'frame.w', 'frame.h');
    const widget = parent ? widgetOf(type, own, saved, parent.object.widget.meta === true) : { kind: 'page' };
    if (!parent && order === 0) reading.add(surfaceOfSize(rect[2]!, rect[3]!));
    const color = own.color('color', widget.kind === 'text' || widget.kind === 'box' ? BACKGROUND_OPACITY : 1);
    const object = addObject(reading, widget, {
      name: own.text('name', MAX_NAME),
      parent: parent?.object.id ?? ROOT,
      order,
      rect: parent ? rect : [0, 0, ...rect.slice(2)],
      visible: !parent || widget.kind === 'tab' || own.flag('visible', true),
      ...(color && { color }),
    });
    if (widget.kind === 'placeholder') own.note(unknownClass(type));
    addStarts(reading, object, own, saved);
    addLua(reading, object, own);
    // A grid's messages are only the pattern for those of its cells.
    const node = { object, own, parent, messages: type === 'GRID' ? [] : childrenOf(element, 'messages') };
    nodes.push(node);
    byId.set(element.attributes.get('ID')?.trim() || object.id, node);
    const members = childrenOf(element, 'children').filter(({ name }) => name === 'node');
    members.forEach((member, at) => add(member, node, at, [...path, object.name]));
  }

  root.children.filter(({ name }) => name === 'node').forEach((top, at) => add(top, undefined, at, []));
  addBlankRecords(reading);
  for (const node of nodes) {
    const messages = new Messages(reading, node, byId);
    if (sendsText(node)) addTextVariable(reading, node);
    for (const message of node.messages) messages.add(message);
    const kept = keptAttributes(node.own.unasked);
    if (Object.keys(kept).length > 0) reading.records.set(node.object.id, { ...node.object, kept });
  }
}
