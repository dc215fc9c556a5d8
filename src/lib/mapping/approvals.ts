import type { Risk } from '../engine/kinds';
import { riskKey, risksOf } from '../engine/needs';
import type { ProjectRecords } from '../engine/records';
import { localValue, type Setting, type Settings } from '../store/settings';

/** What the user has allowed one document to do. Kept on this computer, so that no file or edit can bring its own. */
export class Approvals {
  readonly setting: Setting<readonly string[]>;

  constructor(
    private readonly settings: Settings,
    documentId: string,
  ) {
    this.setting = localValue<readonly string[]>(`approvals.${documentId}`, []);
  }

  get keys(): readonly string[] {
    return this.settings.get(this.setting);
  }

  allows(risk: Risk): boolean {
    return this.keys.includes(riskKey(risk));
  }

  set(risks: readonly Risk[], allowed: boolean): void {
    const changed = new Set(risks.map(riskKey));
    const others = this.keys.filter((key) => !changed.has(key));
    if (changed.size > 0) this.settings.set(this.setting, allowed ? [...others, ...changed] : others);
  }

  forgetUnused(records: ProjectRecords): void {
    const used = new Set(risksOf(records).map(riskKey));
    const kept = this.keys.filter((key) => used.has(key));
    if (kept.length < this.keys.length) this.settings.set(this.setting, kept);
  }

  /** What the user sets up by hand needs no second consent. What was already waiting keeps waiting. */
  allowAdded(before: ProjectRecords, after: ProjectRecords): void {
    const known = new Set(risksOf(before).map(riskKey));
    this.set(
      risksOf(after).filter((risk) => !known.has(riskKey(risk))),
      true,
    );
  }
}
