import type { Component } from 'svelte';
import { Cell } from '../../lib/base/cell';
import { nextTask } from '../../lib/base/slices';
import { Problem } from '../../lib/base/text';
import type { Shell } from '../../lib/shell';
import { EXAMPLES } from '../examples';
import { type StartedWorkspace, type Workspace, workspaceOfKind, WORKSPACES } from '../workspaces';
import { type FileTransfer, pathOf } from './file-transfer';
import { messages } from './messages';

export const LIBRARY = 'library';
export const SETTINGS = 'settings';
export const HELP = 'help';

/** Turns the address after `#` into the page on screen, starting workspaces as they are needed. */
export class Router {
  /** The library, the settings, the help or a workspace's id. Undefined until the first page is ready. */
  readonly page = new Cell<string | undefined>(undefined);
  readonly started = new Cell<ReadonlyMap<string, StartedWorkspace>>(new Map());
  /** The screens of the workspaces that have been shown. */
  readonly screens = new Map<string, Component<{ workspace: never }>>();
  readonly #starting = new Map<string, Promise<StartedWorkspace>>();
  #following: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly shell: Shell,
    private readonly files: FileTransfer,
  ) {}

  async start(): Promise<void> {
    // One after the other, so that a slow page cannot land on top of a later one.
    // The address is read now, since the page before may still write its own there.
    const follow = (path = location.hash.slice(1)): Promise<unknown> =>
      (this.#following = this.#following.then(() => this.#follow(path)));
    await Promise.all(
      WORKSPACES.filter((workspace) => workspace.alwaysOn).map((workspace) =>
        this.shell.notices.attempt(() => this.ensure(workspace)),
      ),
    );
    for (const workspace of WORKSPACES)
      workspace.wake?.(() => void this.shell.notices.attempt(() => this.ensure(workspace)), this.shell);
    addEventListener('hashchange', ({ newURL }) => void follow(new URL(newURL).hash.slice(1)));
    await follow();
  }

  ensure(workspace: Workspace): Promise<StartedWorkspace> {
    const starting =
      this.#starting.get(workspace.id) ??
      workspace.start(this.shell).then((started) => {
        this.started.value = new Map(this.started.value).set(workspace.id, started);
        return started;
      });
    this.#starting.set(workspace.id, starting);
    return starting;
  }

  /** Changes the address without adding to the history. */
  replace(path: string): void {
    history.replaceState(null, '', `#${path}`);
  }

  async #follow(path: string): Promise<void> {
    const page = await this.shell.notices.attempt(() => this.#resolve(path));
    if (!page) this.replace('/');
    else if (page === SETTINGS || page === HELP) this.replace(path);
    this.page.value = page ?? LIBRARY;
  }

  async #resolve(path: string): Promise<string> {
    const [, first = '', second = '', place] = path.split('/');
    if (first === '' || first === SETTINGS || first === HELP) return first || LIBRARY;
    const example = first === 'examples' && EXAMPLES.find(({ name }) => name === second);
    if (example) {
      const target = pathOf(await this.files.openExample(example));
      if (location.hash.slice(1) === path) this.replace(target);
      return this.#resolve(target);
    }
    const workspace = WORKSPACES.find(({ id }) => id === first);
    const entry = this.shell.library.find(second);
    if (!workspace || (second && workspaceOfKind(entry?.kind) !== workspace))
      throw new Problem(messages.noSuchPage(path));
    const starting = this.ensure(workspace);
    // The document is read while the workspace's code is on its way.
    const [started, , document] = await Promise.all([
      starting,
      starting.then(async (each) => this.screens.set(workspace.id, await each.loadScreen())),
      entry && this.shell.library.open(entry.id),
    ]);
    if (document) {
      // The end of the reading, the opening and the screen are each long enough for a task.
      await nextTask();
      started.show(document, place);
      await nextTask();
    }
    const begun = entry ? undefined : await started.begin?.();
    if (begun) started.show(begun);
    if (begun && location.hash.slice(1) === path) this.replace(pathOf(begun));
    return workspace.id;
  }
}
