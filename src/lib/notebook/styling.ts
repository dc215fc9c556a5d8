import { text } from '../base/text';
import type { NotebookEditor } from './editor';
import { isStroke, type PageObject } from './records';
import type { ToolKind } from './toolbox';
import { DASHES, type DashName, filling, fillOf, sizeField, type SizeName, SIZES, WIDTHS } from './tools/nibs';

/** Named as the tools' options are. */
export interface Style {
  readonly color: string;
  readonly size: SizeName;
  readonly dash: DashName;
  readonly fills: boolean;
  readonly fillOpacity: number;
}

interface Aspect<T> {
  /** Undefined for an object that has no such thing. */
  read(object: PageObject): T | undefined;
  write(object: PageObject, value: T, editor: NotebookEditor): object;
}

const DASH_NAMES = Object.keys(DASHES) as DashName[];

const ASPECTS: { readonly [Name in keyof Style]: Aspect<Style[Name]> } = {
  color: {
    read: (object) =>
      object.type === 'text' || (isStroke(object) && object.tool !== 'eraser') ? object.color : undefined,
    write: (_, color) => ({ color }),
  },
  size: {
    read(object) {
      if (!isStroke(object)) return undefined;
      const gap = (size: SizeName): number => Math.abs(WIDTHS[object.tool][size] - object.width);
      return SIZES.reduce((best, size) => (gap(size) < gap(best) ? size : best));
    },
    write(object, size) {
      if (!isStroke(object)) return {};
      const width = WIDTHS[object.tool][size];
      return { width, widths: object.width > 0 ? object.widths.map((each) => each * (width / object.width)) : [] };
    },
  },
  dash: {
    read: (object) =>
      isStroke(object) && object.tool === 'pen'
        ? (DASH_NAMES.find((name) => DASHES[name].join() === object.dash.join()) ?? 'dash')
        : undefined,
    write: (_, name) => ({ dash: DASHES[name] }),
  },
  fills: {
    read: (object) => (isStroke(object) && object.tool !== 'eraser' ? object.fill >= 0 : undefined),
    write(object, fills, { toolbox }) {
      if (!isStroke(object) || object.fill >= 0 === fills) return {};
      return { fill: fillOf(fills, toolbox.valuesOf({ kind: object.tool, fields: filling }).fillOpacity) };
    },
  },
  fillOpacity: {
    read: (object) => (isStroke(object) && object.fill >= 0 ? object.fill / 255 : undefined),
    write: (_, opacity) => ({ fill: fillOf(true, opacity) }),
  },
};

const [recolour, restyle] = [text('Change colour', 'Farbe ändern'), text('Change style', 'Stil ändern')];

/** The size of a font is something else. */
const offers = ({ fields }: ToolKind, name: keyof Style): boolean =>
  name === 'size' ? fields.size === sizeField : name in fields;

/** The tool in hand. One that lacks the option stands for the pen or highlighter, unless it has selected something. */
function toolFor({ toolbox, selection }: NotebookEditor, name: keyof Style): ToolKind | undefined {
  return [toolbox.styled, ...(selection.value.size > 0 ? [] : [toolbox.nib.value])].find((kind) => offers(kind, name));
}

/** Of the selection, or else of the tool. Undefined where neither has it. */
export function styleOf<Name extends keyof Style>(editor: NotebookEditor, name: Name): Style[Name] | undefined {
  for (const id of editor.selection.value) {
    const object = editor.contents.object(id);
    const value = object && ASPECTS[name].read(object);
    if (value !== undefined) return value;
  }
  const tool = toolFor(editor, name);
  return tool && (editor.toolbox.valuesOf(tool)[name] as Style[Name]);
}

/** For the tool and the selection. */
export function setStyle<Name extends keyof Style>(editor: NotebookEditor, name: Name, value: Style[Name]): void {
  const [aspect, tool] = [ASPECTS[name], toolFor(editor, name)];
  const objects = editor.selected.filter((object) => aspect.read(object) !== undefined);
  if (tool) editor.toolbox.set(tool, name, value);
  if (objects.length === 0) return;
  editor.edit(
    name === 'color' ? recolour : restyle,
    (draft) => draft.putAll(objects.map((object) => ({ ...object, ...aspect.write(object, value, editor) }))),
    // A fader's whole way is one step.
    name === 'fillOpacity' ? name : undefined,
  );
}
