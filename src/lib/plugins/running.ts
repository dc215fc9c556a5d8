import { Cell } from '../base/cell';
import type { AnyValues } from '../base/fields';
import { nextTask } from '../base/slices';
import { excerpt, type Language, Problem, text, type Text, verbatim } from '../base/text';
import type { Log } from '../commands/log';
import { describeFailure } from '../scripting/failure';
import type { CreateSandbox } from '../scripting/load';
import type { HostFunction, Result, Sandbox } from '../scripting/sandbox';
import { Allowance } from './allowance';
import { API } from './api';
import type { Package } from './package';
import { type PanelItem, readItems } from './panel-items';
import { type Caller, portsOf, type Service } from './ports';
import { appServices, MAX_COMMANDS, type PluginShell, type ServiceName } from './services';

const OWN_HOOKS = ['start', 'stop', 'settings'];
const MAX_LINE_LENGTH = 2000;

export interface Host {
  readonly shell: PluginShell;
  readonly log: Log;
  language(): Language;
}

function valueOf({ value, failure }: Result): unknown {
  if (failure) throw new Problem(describeFailure(failure));
  return value;
}

const unhandled = (name: string): Text =>
  text(`No script handles the command “${name}”.`, `Kein Skript behandelt den Befehl „${name}“.`);

/** A plug-in that is switched on. It has a machine to itself, so that breaking a limit costs no other its state. */
export class Running {
  readonly panels = new Cell<ReadonlyMap<string, readonly PanelItem[]>>(new Map());
  /** The name of the panel that shows as a dialog. */
  readonly dialog = new Cell<string | undefined>(undefined);
  readonly #hooks = new Set<string>();
  readonly #services: Partial<Record<string, Service>>;
  readonly #caller: Caller;
  readonly #allowance = new Allowance();
  #sandbox: Sandbox | undefined;
  #mayDownload = false;

  /** `later` does work in a task of its own. */
  constructor(
    readonly plugin: Package,
    private readonly host: Host,
    private readonly create: CreateSandbox,
    private readonly values: () => AnyValues,
    later: (work: () => unknown) => void,
  ) {
    const takeDownload = (): boolean => {
      const may = this.#mayDownload;
      this.#mayDownload = false;
      return may && plugin.config.services.includes('files');
    };
    let waiting = 0;
    this.#caller = {
      takeDownload,
      later(work) {
        if (waiting >= MAX_COMMANDS) throw new Error(`Up to ${MAX_COMMANDS} changes can wait to be made.`);
        waiting++;
        later(() => {
          waiting--;
          return work();
        });
      },
    };
    this.#services = appServices(host.shell, plugin.config, takeDownload, later);
  }

  /**
   * Runs the scripts, each in a task of its own, unless they have run and the sandbox has not been cut off for good since.
   * It comes before each call. Throws if they fail, or do not handle what the configuration offers.
   */
  async start(): Promise<void> {
    if (this.#sandbox?.alive) return;
    const { config, files } = this.plugin;
    const inTask = async (work: () => Result): Promise<unknown> => (await nextTask(), this.#enter(work));
    await nextTask();
    const functions = this.#allowance.limit(this.#functions());
    const now = (): number => this.#allowance.spend(Date.now);
    const sandbox = this.create({ functions, now, seed: Math.random() * 2 ** 31 });
    await inTask(() => sandbox.run({ code: API }));
    for (const name of config.scripts) await inTask(() => sandbox.run({ name, code: files[name]! }));
    const handled = (await inTask(() => sandbox.call('$handled'))) as string[];
    const missing = config.commands.find(({ name }) => !handled.includes(name));
    if (missing) throw new Problem(unhandled(missing.name));
    await inTask(() => sandbox.call('$hook', 'start'));
    this.#sandbox = sandbox;
    await nextTask();
  }

  hears(hook: string): boolean {
    return this.#hooks.has(hook);
  }

  hook(hook: string, data?: unknown): void {
    if (this.hears(hook)) this.#call('$hook', hook, data);
  }

  command(name: string, args: readonly unknown[]): void {
    this.#mayDownload = true;
    try {
      this.#call('$command', name, args);
    } finally {
      this.#mayDownload = false;
    }
  }

  /** For the console. */
  evaluate(code: string): string {
    return excerpt(String(this.#call('$evaluate', code)), MAX_LINE_LENGTH);
  }

  stop(): void {
    try {
      if (this.#sandbox?.alive) this.hook('stop');
    } finally {
      this.#sandbox?.dispose();
    }
  }

  #call(name: string, ...args: unknown[]): unknown {
    return this.#enter(() => this.#sandbox!.call(name, ...args));
  }

  #enter(work: () => Result): unknown {
    this.#allowance.renew();
    return valueOf(work());
  }

  #allow(service: unknown): void {
    if (!this.plugin.config.services.includes(service as ServiceName))
      throw new Error(`config.json does not list the service "${excerpt(String(service))}".`);
  }

  #service(name: unknown): Service {
    this.#allow(name);
    const service = this.#services[String(name)] ?? portsOf(this.host.shell).services.get(String(name));
    if (!service) throw new Error(`The service "${name}" has not started.`);
    return typeof service === 'function' ? (this.#services[String(name)] = service(this.#caller)) : service;
  }

  #functions(): Record<string, HostFunction> {
    const { config, files } = this.plugin;
    const commands = config.commands.map(({ name }) => name);
    const panelNamed = (wanted: unknown): string => {
      if (config.panels.some(({ name }) => name === wanted)) return String(wanted);
      throw new Error(`config.json has no panel "${excerpt(String(wanted))}".`);
    };
    return {
      $log: (level, line) =>
        this.host.log.add(
          level === 'error' ? level : 'info',
          config.id,
          verbatim(excerpt(String(line), MAX_LINE_LENGTH)),
        ),
      $listen: (hook) => {
        if (!OWN_HOOKS.includes(String(hook))) this.#allow(String(hook).split('.')[0]);
        this.#hooks.add(String(hook));
      },
      $methods: (name) => Object.keys(this.#service(name)),
      $serve: (name, method, args) => {
        const service = this.#service(name);
        return Object.hasOwn(service, String(method)) ? service[String(method)]!(...(args as unknown[])) : undefined;
      },
      $panel: (name, items) =>
        void (this.panels.value = new Map(this.panels.value).set(panelNamed(name), readItems(items, commands))),
      $dialog: (name) => void (this.dialog.value = name ? panelNamed(name) : undefined),
      $settings: () => this.values(),
      $resource: (path) => {
        if (config.resources.includes(String(path))) return files[String(path)];
        throw new Error(`config.json has no resource "${excerpt(String(path))}".`);
      },
      $language: () => this.host.language(),
    };
  }
}
