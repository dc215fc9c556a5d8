import { Cell } from '../base/cell';
import type { AnyValues } from '../base/fields';
import { nextTask } from '../base/slices';
import { explain, joinTexts, text, type Text, verbatim } from '../base/text';
import type { CommandSpec } from '../commands/commands';
import { startMachine } from '../scripting/load';
import { type Config, readConfig } from './config';
import { includedOn, Installed, type Plugin, pluginList, valuesOf } from './installed';
import type { Package } from './package';
import { portsOf } from './ports';
import { type Host, Running } from './running';
import { COMMAND_PREFIX, SERVICES } from './services';

/** Hooks past this many that are still waiting are dropped. */
const MAX_WAITING = 1000;
const MAX_CHANGES_TOLD = 200;
export const CONSOLE = 'console';

const dropped = text(
  'It is too far behind, and misses events.',
  'Es ist zu weit im Rückstand und verpasst Ereignisse.',
);

export const addressOf = ({ id }: Config, command: string): string => `${COMMAND_PREFIX}${id}/${command}`;

/** Keeps the allowed plug-ins running. Each call into one is a task of its own, after whatever caused it. */
export class PluginManager {
  readonly installed: Installed;
  /** In the order of the list. */
  readonly running = new Cell<readonly Running[]>([]);
  /** Why a plug-in that is switched on did not start, by id. */
  readonly failures = new Cell<ReadonlyMap<string, Text>>(new Map());
  readonly #started = new Map<string, { edition: string; running?: Running; stops: (() => void)[] }>();
  #console: Running | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  /** `prepare` starts whatever offers these services. */
  constructor(
    private readonly host: Host,
    private readonly prepare: (services: readonly string[]) => Promise<unknown>,
    included: readonly Package[] = [],
  ) {
    const { shell } = host;
    this.installed = new Installed(shell.settings, included);
    portsOf(shell).listeners.add((hook, data) => this.#tell(hook, data));
    shell.settings.follow([pluginList, includedOn], () => this.#inTurn('plug-ins', () => this.#catchUp()));
    this.#followFront();
  }

  /** Resolves once all that is waiting has run. */
  async settled(): Promise<void> {
    while (this.#waiting > 0) await this.#turn;
  }

  /** Runs a line of the console in a plug-in, or with `CONSOLE`, in a sandbox that has every service. */
  evaluate(id: string, code: string): void {
    const { log } = this.host;
    this.#inTurn(id, async () => {
      log.add('info', id, verbatim(`> ${code}`));
      const config = readConfig({ id: CONSOLE, name: CONSOLE, version: '1.0.0', services: Object.keys(SERVICES) });
      const running = this.#started.get(id)?.running ?? (this.#console ??= await this.#run({ config, files: {} }));
      await running.start();
      log.add('info', id, verbatim(running.evaluate(code)));
    });
  }

  /** A failure is logged under `id`, and that is all. */
  #inTurn(id: string, work: () => unknown): void {
    this.#waiting++;
    this.#turn = this.#turn
      .then(nextTask)
      .then(work)
      .catch((error: unknown) => this.host.log.add('error', id, explain(error)))
      .finally(() => this.#waiting--);
  }

  /** The failure of what the user has asked for is shown, not only logged. */
  #whileRunning(running: Running, what: string, work: () => void, isAsked = false): void {
    const { id, name } = running.plugin.config;
    if (this.#waiting >= MAX_WAITING) return this.host.log.add('error', id, dropped);
    this.#inTurn(id, async () => {
      if (!this.running.value.includes(running)) return;
      try {
        await running.start();
        work();
      } catch (error) {
        this.host.log.add('error', id, joinTexts([what, explain(error)], ': '));
        if (isAsked) this.host.shell.notices.error(joinTexts([name, explain(error)], ': '));
      }
    });
  }

  #tell(hook: string, makeData: () => unknown): void {
    const hearing = this.running.value.filter((running) => running.hears(hook));
    const data = hearing.length > 0 ? makeData() : undefined;
    for (const running of hearing) this.#whileRunning(running, hook, () => running.hook(hook, data));
  }

  #followFront(): void {
    const { front } = this.host.shell;
    let stop: (() => void) | undefined;
    const follow = (): void => {
      stop?.();
      stop = front.value?.onChange(({ put, removed }) =>
        this.#tell('document.change', () => ({
          put: put.slice(0, MAX_CHANGES_TOLD).map(({ id }) => id),
          removed: removed.slice(0, MAX_CHANGES_TOLD),
          count: put.length + removed.length,
        })),
      );
    };
    front.watch(follow);
    follow();
  }

  async #catchUp(): Promise<void> {
    const wanted = this.installed.enabled;
    for (const [id, { edition }] of this.#started) {
      if (wanted.some((plugin) => plugin.edition === edition)) continue;
      this.#stop(id);
      await nextTask();
    }
    for (const plugin of wanted) if (!this.#started.has(plugin.config.id)) await this.#start(plugin);
    this.running.value = wanted.flatMap(({ config }) => this.#started.get(config.id)?.running ?? []);
  }

  async #run(plugin: Running['plugin']): Promise<Running> {
    const [create] = await Promise.all([startMachine(), this.prepare(plugin.config.services)]);
    const values = (): AnyValues => this.installed.values(plugin.config);
    const running = new Running(plugin, this.host, create, values, (work) => this.#inTurn(plugin.config.id, work));
    await running.start();
    return running;
  }

  async #start(plugin: Plugin): Promise<void> {
    const { config, edition } = plugin;
    this.#started.set(config.id, { edition, stops: [] });
    // Colours and icons alone need no sandbox.
    if (config.scripts.length + config.commands.length === 0) return;
    try {
      const running = await this.#run(this.installed.packageOf(plugin));
      this.#started.set(config.id, { edition, running, stops: [this.#offer(running), this.#followValues(running)] });
    } catch (error) {
      this.failures.value = new Map(this.failures.value).set(config.id, explain(error));
      this.host.log.add('error', config.id, explain(error));
    }
  }

  #stop(id: string): void {
    const { running, stops } = this.#started.get(id)!;
    this.#started.delete(id);
    this.failures.value = new Map([...this.failures.value].filter(([other]) => other !== id));
    for (const stop of stops) stop();
    try {
      running?.stop();
    } catch (error) {
      this.host.log.add('error', id, explain(error));
    }
  }

  /** Registers its commands, and returns the function that takes them away. */
  #offer(running: Running): () => void {
    const { commands } = this.host.shell;
    const { config } = running.plugin;
    const specs = config.commands.map(({ name, title, help, shortcut, inMenu }): CommandSpec<undefined> => ({
      address: addressOf(config, name),
      title,
      help,
      shortcuts: shortcut ? [shortcut] : [],
      menu: inMenu ? 'plug-ins' : undefined,
      run: (_, args) => this.#whileRunning(running, name, () => running.command(name, args), true),
    }));
    commands.register(specs, undefined, verbatim(config.name), config.workspace);
    return () => {
      commands.all.value = new Map([...commands.all.value].filter(([each]) => !each.startsWith(addressOf(config, ''))));
    };
  }

  #followValues(running: Running): () => void {
    const { config } = running.plugin;
    let isFirst = true;
    return this.host.shell.settings.follow([valuesOf(config.id)], () => {
      if (!isFirst)
        this.#whileRunning(running, 'settings', () => running.hook('settings', this.installed.values(config)));
      isFirst = false;
    });
  }
}
