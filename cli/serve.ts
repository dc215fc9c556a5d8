import { spawn } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { homeFolder } from '../bridge/home';
import { Pairings } from '../bridge/pairings';
import { Bridge, lanAddresses } from '../bridge/server';
import { explain, failureOf } from '../src/lib/base/text';
import { hasLaunchOptions, type Launch, parseLaunch, projectLaunch } from '../src/lib/commands/launch';
import { announceInstance, handOver, type Handover, setWaitingLaunches, waitingLaunches } from './instance';
import { fail, failOn, warn } from './io';
import { checkFiles, launchOptions, launchParameters } from './launch-options';
import { checkRoom, Launcher } from './launcher';
import { allowedCategories, allowOption } from './run';
import { Runner } from './runner';
import { type Call, type Subcommand, UsageError } from './subcommand';
import { besideCommand, DEFAULT_PORT, lanOption, MAX_PORT, openSystem, oscPortOption, stopOnSignal } from './system';
import { tabletLinks } from './tablets';

/** Only a Tactus that is starting can take these. */
const START_OPTIONS = ['osc-port', 'lan', 'origin', 'allow'];

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(link: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  const giveUp = (): void => warn('No browser could be opened. Open the link above yourself.');
  spawn(program!, [...args, link], { stdio: 'ignore', detached: true })
    .on('error', giveUp)
    .on('exit', (status) => status && giveUp())
    .unref();
}

function parseOrigin(given: string): string {
  const origin = URL.canParse(given) ? new URL(given).origin : '';
  if (!/^https?:/.test(origin))
    throw new UsageError(`--origin takes an address such as https://example.org, not "${given}".`);
  return origin;
}

interface ServeCall {
  readonly port: number;
  readonly oscPort: number | undefined;
  readonly origins: readonly string[];
  readonly allowed: readonly string[];
  readonly lan: boolean;
  /** Whether a browser is to be opened. */
  readonly opens: boolean;
  /** The launch options, as they are handed over and as they are understood. */
  readonly parameters: URLSearchParams;
  readonly launch: Launch;
}

export function readServeCall(call: Call): ServeCall {
  const parameters = launchParameters(call);
  const launch = parseLaunch(parameters);
  if (call.has('allow') && !launch.hidden)
    throw new UsageError('--allow goes with --hidden. In the app, you allow actions under Review permissions.');
  return {
    port: call.integer('port', 0, MAX_PORT) ?? DEFAULT_PORT,
    oscPort: call.integer('osc-port', 1, MAX_PORT),
    origins: call.all('origin').map(parseOrigin),
    allowed: allowedCategories(call),
    lan: call.has('lan'),
    opens: !call.has('no-open') && !launch.hidden && !launch.exit,
    parameters,
    launch,
  };
}

/** Says whether a running Tactus took over. */
async function giveWay(call: Call, { port, parameters, opens }: ServeCall): Promise<boolean> {
  const hasOptions = hasLaunchOptions(parameters);
  const running = hasOptions || opens ? await handOver(port, parameters) : undefined;
  if (!running) return false;
  const kept = START_OPTIONS.filter((name) => call.has(name)).map((name) => `--${name}`);
  if (kept.length > 0) warn(`A Tactus that is already running does not take ${kept.join(', ')}. End it with --quit.`);
  console.log(`Tactus is ready: ${running.link}`);
  if (hasOptions) console.log(`The Tactus that was already running on port ${port} took the options.`);
  if (opens && !(running.shown && hasOptions)) openBrowser(running.link);
  return true;
}

async function startBridge({ port, oscPort, origins, allowed, lan, parameters, launch }: ServeCall): Promise<string> {
  const system = await openSystem(lan);
  const bridge: Bridge = new Bridge({
    port,
    oscPort,
    origins,
    appFolder: fileURLToPath(besideCommand('../dist/')),
    pairings: new Pairings(homeFolder()),
    system,
    onNewLink: (link) => console.log(`A pairing was revoked. The link is now: ${link}`),
    onError: warn,
    onApp: () => launcher.appOpened(),
    onProject: (project) =>
      void launcher.take(projectLaunch(project)).catch((error: unknown) => bridge.notify(explain(error))),
    async onLaunch(options): Promise<Handover> {
      const given = new URLSearchParams(options);
      if (given.has('quit')) setImmediate(quit);
      return { shown: hasLaunchOptions(given) && (await launcher.take(parseLaunch(given))), link: bridge.link };
    },
  });
  const launcher = new Launcher({
    port,
    sendToApp: (sent) => bridge.launch(sent, sent.project && dirname(sent.project.path)),
    async startRunner(hidden) {
      const runner = await Runner.launch(system, { oscPort, allowed, bind: new Map() }, hidden);
      if (runner.hasScreens)
        console.log(`Tablets join at ${tabletLinks(lan, bridge.port, bridge.tablets.code).join(' or ')}`);
      return runner.shareThrough(bridge.tablets.relay);
    },
  });
  await bridge.listen().catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE')
      fail(
        `Port ${port} is in use, perhaps by a Tactus that is already running. Stop that, or choose another with --port.`,
      );
    failOn(`port ${port}`, error);
  });
  const quit = stopOnSignal(() => {
    launcher.stop();
    return bridge.close();
  });
  if (hasLaunchOptions(parameters))
    await launcher.take(launch).catch(async (error: unknown) => {
      await bridge.close();
      throw error;
    });
  const problem = failureOf(() => announceInstance(bridge.port, bridge.launchSecret));
  if (problem) warn(`${problem.en} Later calls cannot hand over their options.`);
  return bridge.link;
}

export const serve: Subcommand = {
  name: '',
  summary: 'Serves the app and the bridge, and opens the browser. If Tactus is running already, it takes the options.',
  operands: [],
  options: {
    port: { value: 'N', help: `The web port (${DEFAULT_PORT}). The browser keeps a separate library for each port.` },
    'osc-port': oscPortOption,
    lan: lanOption,
    'no-open': { help: 'Do not open the browser.' },
    origin: { value: 'URL', repeats: true, help: 'Let a copy of the app on this static host pair with the bridge.' },
    ...launchOptions,
    allow: { ...allowOption, help: 'With --hidden: actions of these kinds may run until the app is opened.' },
    quit: { help: 'End the Tactus that is running.' },
  },

  async run(call) {
    const given = readServeCall(call);
    const { port, parameters, launch } = given;
    if (call.has('quit')) {
      if (hasLaunchOptions(parameters)) throw new UsageError('--quit takes no other option than --port.');
      if (!(await handOver(port, new URLSearchParams('quit')))) fail(`No Tactus of yours is running on port ${port}.`);
      return;
    }
    await checkFiles(launch);
    if (await giveWay(call, given)) return;
    if (launch.exit) {
      const waiting = waitingLaunches(port);
      checkRoom(waiting.length);
      parameters.delete('hidden');
      setWaitingLaunches(port, [...waiting, parameters]);
      return console.log('No Tactus is running. The options take effect when the app next opens.');
    }

    const link = await startBridge(given);
    console.log(`Tactus is ready: ${link}`);
    if (given.lan)
      console.log(
        `Other hosts can send OSC to ${lanAddresses().join(' or ') || 'this computer once it has a network address'}.`,
      );
    if (given.opens) openBrowser(link);
  },
};
