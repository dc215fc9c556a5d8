import { text, type Text } from '../base/text';
import type { Finding } from '../base/validate';

const MAX_FINDINGS = 200;

/** What reading has to say. Each thing is said once for each place. */
export class Findings {
  readonly #said = new Set<string>();

  constructor(
    readonly report: Finding[],
    private readonly most = MAX_FINDINGS,
  ) {}

  note(where: string, message: Text, level: Finding['level'] = 'warning'): void {
    this.#add({ level, where, message });
  }

  /** Something in the file did not arrive, so the file must not be written over. */
  lost(where: string, message: Text): void {
    this.#add({ level: 'warning', where, message, isLoss: true });
  }

  #add(finding: Finding): void {
    const isFull = this.#said.size >= this.most;
    const more = finding.isLoss
      ? text('More was lost than is listed here.', 'Es ging mehr verloren, als hier aufgeführt ist.')
      : text('There are more notes than are listed here.', 'Es gibt mehr Hinweise, als hier aufgeführt sind.');
    const said = isFull ? { ...finding, where: 'file', message: more } : finding;
    const key = said.where + said.message.en;
    if (!this.#said.has(key)) this.report.push(said);
    this.#said.add(key);
  }
}
