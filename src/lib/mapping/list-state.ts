import { Cell } from '../base/cell';
import type { MappingRecord, PresetRecord, ProjectRecords } from '../engine/records';
import { buildTree, mappingsOf, type Row, withChildren } from './rows';

export type SelectMode = 'only' | 'toggle' | 'range';

/** Which part of a document the list shows, and what is selected there. */
export class ListState {
  readonly search = new Cell('');
  readonly collapsed = new Cell<ReadonlySet<string>>(new Set());
  readonly selection = new Cell<ReadonlySet<string>>(new Set());
  /** The row that the keyboard is on and the editor shows. */
  readonly cursor = new Cell<string | undefined>(undefined);
  readonly #presetId = new Cell('');
  #anchor: string | undefined;
  #cache: { records: ProjectRecords; presetId: string; tree: Row[] } | undefined;

  constructor(private readonly records: Cell<ProjectRecords>) {}

  get preset(): PresetRecord | undefined {
    const { presets } = this.records.value;
    const id = this.#presetId.value;
    return presets.find((preset) => preset.id === id) ?? presets.find((preset) => preset.active) ?? presets[0];
  }

  get tree(): readonly Row[] {
    const records = this.records.value;
    const presetId = this.preset?.id ?? '';
    if (this.#cache?.records !== records || this.#cache.presetId !== presetId)
      this.#cache = { records, presetId, tree: buildTree(mappingsOf(records, presetId)) };
    return this.#cache.tree;
  }

  /** In list order, each message with its arguments. */
  get selected(): MappingRecord[] {
    return withChildren(this.tree, this.selection.value);
  }

  get current(): MappingRecord | undefined {
    const { selected } = this;
    return selected.find((mapping) => mapping.id === this.cursor.value) ?? selected[0];
  }

  showPreset(id: string): void {
    this.#presetId.value = id;
    this.select([]);
  }

  keepPreset(): void {
    this.#presetId.value = this.preset?.id ?? '';
  }

  select(ids: readonly string[]): void {
    this.selection.value = new Set(ids);
    this.cursor.value = this.#anchor = ids[0];
  }

  /** A click or an arrow key. `visible` has the ids on screen, which a range runs through. */
  pick(id: string, mode: SelectMode, visible: readonly string[]): void {
    const ends = [visible.indexOf(this.#anchor ?? id), visible.indexOf(id)];
    if (mode === 'toggle') {
      const selection = new Set(this.selection.value);
      if (!selection.delete(id)) selection.add(id);
      this.selection.value = selection;
      this.#anchor = id;
    } else if (mode === 'range' && !ends.includes(-1))
      this.selection.value = new Set(visible.slice(Math.min(...ends), Math.max(...ends) + 1));
    else this.select([id]);
    this.cursor.value = id;
  }

  setCollapsed(ids: readonly string[], collapsed: boolean): void {
    const changed = new Set(ids);
    const others = [...this.collapsed.value].filter((id) => !changed.has(id));
    this.collapsed.value = new Set(collapsed ? [...others, ...ids] : others);
  }
}
