import { Cell } from '../base/cell';
import type { AnyValues, Fields, Kind, Values } from '../base/fields';
import { fieldProblem } from '../base/validate';
import type { Tool } from '../canvas/tool';
import { type Setting, setting, type Settings } from '../store/settings';
import type { NotebookEditor } from './editor';
import type { Stroke } from './records';

/** What a stroke takes from the tool that draws it. */
export type Ink = Pick<Stroke, 'tool' | 'color' | 'width' | 'dash' | 'fill' | 'cap'>;

/** Its fields are its options, which are kept as settings. Its command is `/notebook/tool-<kind>`. */
export interface ToolKind<F extends Fields = Fields> extends Kind<F> {
  readonly shortcuts?: readonly string[];
  /** It draws with the pen or the highlighter, whichever was chosen last, and so has that one's options too. */
  readonly usesNib?: boolean;
  /** Choosing it leaves the selection as it is. */
  readonly keepsSelection?: boolean;
  /** For the pen and the highlighter. */
  ink?(values: Values<F>): Ink;
  /** Once for each notebook. */
  readonly create: (editor: NotebookEditor) => Tool;
}

/** Checks a kind against its own fields. */
export const toolKind = <F extends Fields>(kind: ToolKind<F>): ToolKind<F> => kind;

export const optionOf = ({ kind, fields }: Pick<ToolKind, 'kind' | 'fields'>, name: string): Setting<unknown> =>
  setting(`notebook.tool.${kind}.${name}`, fields[name]!);

/** The tool in hand and the options of all tools, the same for every notebook. */
export class Toolbox {
  readonly tool: Cell<ToolKind>;
  /** The pen or the highlighter. */
  readonly nib: Cell<ToolKind>;
  /** Options that stand in for any tool's own while a button that has them is held. */
  lent: AnyValues = {};

  /** The first of `kinds` is the pen. */
  constructor(
    readonly kinds: readonly ToolKind[],
    private readonly settings: Settings,
  ) {
    this.tool = new Cell(kinds[0]!);
    this.nib = new Cell(kinds[0]!);
    this.tool.watch((tool) => tool.ink && (this.nib.value = tool));
  }

  get options(): Setting<unknown>[] {
    return this.kinds.flatMap((kind) => Object.keys(kind.fields).map((name) => optionOf(kind, name)));
  }

  /** The tool whose colour and width are being chosen. */
  get styled(): ToolKind {
    return this.tool.value.usesNib ? this.nib.value : this.tool.value;
  }

  named(name: string): ToolKind | undefined {
    return this.kinds.find(({ kind }) => kind === name);
  }

  valuesOf<F extends Fields>(kind: Pick<ToolKind<F>, 'kind' | 'fields'>): Values<F> {
    const values = Object.entries(kind.fields).map(([name, each]) => {
      // The size of text is no width.
      const isLent = name in this.lent && !fieldProblem(each, this.lent[name]);
      return [name, isLent ? this.lent[name] : this.settings.get(optionOf(kind, name))];
    });
    return Object.fromEntries(values) as Values<F>;
  }

  /** Does nothing for a tool that lacks this option. */
  set(kind: Pick<ToolKind, 'kind' | 'fields'>, name: string, value: unknown): void {
    if (name in kind.fields) this.settings.set(optionOf(kind, name), value);
  }

  inkOf(nib = this.nib.value): Ink {
    return nib.ink!(this.valuesOf(nib));
  }
}
