import { type Remote, wrap } from 'comlink';
import { Cell } from '../../lib/base/cell';
import { Problem } from '../../lib/base/text';
import type { Finding } from '../../lib/base/validate';
import type { Shell } from '../../lib/shell';
import { localValue } from '../../lib/store/settings';
import type { StoredDocument } from '../../lib/store/stored-document';
import type { Example } from '../examples';
import { WORKSPACES } from '../workspaces';
import type { FileService } from './files.worker';
import { messages } from './messages';

export function pathOf(document: { id: string; kind: string }): string {
  return `/${WORKSPACES.find((workspace) => workspace.documentKind === document.kind)?.id ?? document.kind}/${document.id}`;
}

/** Files into and out of the library. They are read and written in a worker, away from the thread that has MIDI. */
export class FileTransfer {
  /** What the latest import had to say, until the user has seen it. */
  readonly report = new Cell<{ name: string; findings: readonly Finding[] } | undefined>(undefined);
  #worker: Remote<FileService> | undefined;

  constructor(private readonly shell: Shell) {}

  /** Each lands in its workspace. One that fails changes nothing and does not stop the rest. */
  async open(files: readonly File[]): Promise<void> {
    for (const file of files)
      await this.shell.notices.attempt(async () => this.shell.navigate(pathOf(await this.#import(file))));
  }

  /** The library's copy of an example, made on first use, so that changes to it are kept. */
  async openExample({ name, url }: Example): Promise<StoredDocument> {
    const { library, settings } = this.shell;
    const copy = localValue(`example.${name}`, '');
    if (library.find(settings.get(copy))) return library.open(settings.get(copy));
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok) throw new Problem(messages.exampleMissing);
    const document = await this.#import(new File([await response.blob()], name));
    settings.set(copy, document.id);
    return document;
  }

  async save(document: StoredDocument): Promise<void> {
    const name = `${document.title || document.kind}.tactus`;
    this.shell.download(name, await this.#service.save(name, await document.toFile()));
  }

  get #service(): Remote<FileService> {
    return (this.#worker ??= wrap<FileService>(
      new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module', name: 'files' }),
    ));
  }

  async #import(file: File): Promise<StoredDocument> {
    const opened = await this.#service.open(file);
    if ('problem' in opened) throw new Problem(opened.problem);
    if (opened.report.length > 0) this.report.value = { name: file.name, findings: opened.report };
    return this.shell.library.create(opened.file);
  }
}
