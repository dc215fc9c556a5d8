import { Cell } from '../base/cell';
import type { Language } from '../base/text';
import { type MappingRecord, mappingsByPreset, type PresetRecord, type ProjectRecords } from '../engine/records';
import { assignable, buildTree, type Row, visibleRows, withChildren } from './rows';

export type SelectMode = 'only' | 'toggle' | 'range';

/** Which part of a document the list shows, and what is selected there. */
export class ListState {
  readonly search = new Cell('');
  readonly collapsed = new Cell<ReadonlySet<string>>(new Set());
  readonly selection = new Cell<ReadonlySet<string>>(new Set());
  /** The row that the keyboard is on and the editor shows. */
  readonly cursor = new Cell<string | undefined>(undefined);
  /** For fingers, which have no Ctrl key: each tap adds a row to the selection or takes it out. */
  readonly tapsAdd = new Cell(false);
  readonly #presetId = new Cell('');
  #anchor: string | undefined;
  #cache: { records: ProjectRecords; presetId: string; tree: Row[] } | undefined;

  constructor(
    private readonly records: Cell<ProjectRecords>,
    private readonly language: () => Language,
  ) {}

  get preset(): PresetRecord | undefined {
    const { presets } = this.records.value;
    const id = this.#presetId.value;
    return presets.find((preset) => preset.id === id) ?? presets.find((preset) => preset.active) ?? presets[0];
  }

  get tree(): readonly Row[] {
    const records = this.records.value;
    const presetId = this.preset?.id ?? '';
    if (this.#cache?.records !== records || this.#cache.presetId !== presetId)
      this.#cache = { records, presetId, tree: buildTree(mappingsByPreset(records).get(presetId) ?? []) };
    return this.#cache.tree;
  }

  /** The rows on screen, after search and collapsing. */
  get rows(): Row[] {
    return visibleRows(this.tree, this.collapsed.value, this.search.value, this.language());
  }

  /** The selected rows that a picker in the list changes. */
  get assignable(): MappingRecord[] {
    return this.#found(assignable(this.tree, this.selection.value));
  }

  /** In list order, each message with its arguments. */
  get selected(): MappingRecord[] {
    return this.#found(withChildren(this.tree, this.selection.value));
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

  /** No command touches a row that the search hides. */
  #found(mappings: MappingRecord[]): MappingRecord[] {
    if (this.search.value.trim() === '' || mappings.length === 0) return mappings;
    const shown = new Set(this.rows.map((row) => row.mapping));
    return mappings.filter((mapping) => shown.has(mapping));
  }

  setCollapsed(ids: readonly string[], collapsed: boolean): void {
    const changed = new Set(ids);
    const others = [...this.collapsed.value].filter((id) => !changed.has(id));
    this.collapsed.value = new Set(collapsed ? [...others, ...ids] : others);
  }
}
