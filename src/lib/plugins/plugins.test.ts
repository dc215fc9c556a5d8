import 'fake-indexeddb/auto';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { testDeck, testStudy, wordDeck } from '../../../tests/support/study';
import { Cell } from '../base/cell';
import { nextTask } from '../base/slices';
import { Log } from '../commands/log';
import { serveToPlugins } from '../study/plugin-hooks';
import { MAX_SERVING_MS } from './allowance';
import { EXAMPLE_PLUGIN } from './example';
import { pluginList } from './installed';
import { CONSOLE, PluginManager } from './manager';
import { folderOf, folderOfZip, MAX_PLUGIN_BYTES, readPackage } from './package';
import { portsOf } from './ports';
import { appServices, MAX_COMMANDS, type PluginShell } from './services';
import { compareVersions } from './versions';

const zip = (config: object, files: Record<string, string> = {}) =>
  new Blob([
    zipSync(
      Object.fromEntries(
        Object.entries({
          'config.json': JSON.stringify({ id: 'a', name: 'A', version: '1.0.0', scripts: ['main.js'], ...config }),
          'main.js': '',
          ...files,
        }).map(([path, content]) => [`plug-in/${path}`, strToU8(content)]),
      ),
    ),
  ]);
const read = async (file: Blob) => readPackage(await folderOfZip(file));

const study = testStudy();
const [log, downloads] = [new Log(), [] as string[]];
const shell = { ...study.shell, front: new Cell(undefined), download: (name: string) => downloads.push(name) };
const manager = new PluginManager({ shell, log, language: () => 'en' } as never, async () => undefined);
const { installed } = manager;
serveToPlugins(study.workspace);

async function lines() {
  await manager.settled();
  const all = log.lines.value.map(({ source, text }) => `${source}: ${text.en}`);
  log.clear();
  return all;
}

async function only(...plugins: [config: object, code: string][]) {
  shell.settings.set(pluginList, []);
  await lines();
  for (const [config, code] of plugins)
    installed.setEnabled(installed.add(await read(zip(config, { 'main.js': code }))).config.id, true);
  await manager.settled();
}

async function review(...grades: (1 | 3)[]) {
  const open = await study.workspace.create(wordDeck([['un||one', 'deux||two']]));
  await study.run('test');
  for (const grade of grades) {
    open.session.value!.revealAll();
    await open.session.value!.grade(grade);
  }
  study.workspace.close(open);
}

describe('a package', () => {
  it('compares versions part by part', () => {
    expect(['1.10.0', '1.9.12', '0.20.0', '1.9.2'].sort(compareVersions)).toEqual([
      '0.20.0',
      '1.9.2',
      '1.9.12',
      '1.10.0',
    ]);
  });

  it.each([
    [{ version: '1.0' }, {}, 'config.json: version: Expected a version'],
    [{ id: '../x' }, {}, 'id: Expected up to 40'],
    [{ requires: '0.10.0' }, {}, 'needs Tactus 0.10.0'],
    [{ services: ['network'] }, {}, 'services[0]: Expected one of'],
    [
      {
        commands: [
          { name: 'a', title: 'A' },
          { name: 'a', title: 'B' },
        ],
      },
      {},
      'commands[1].name',
    ],
    [{ settings: { size: { label: 'Size', default: 9, max: 5, min: 1 } } }, {}, 'settings.size.default'],
    [{ themes: { Bad: { dark: { ground: 'url(x)' } } } }, {}, 'themes.Bad'],
    [{ icons: { x: 'x.svg' } }, {}, 'no file x.svg'],
    [{ icons: { x: 'x.svg' } }, { 'x.svg': 'GIF89a' }, 'is not SVG'],
    [{}, { 'main.js': '\nlet = = 1' }, 'main.js, line 2: SyntaxError'],
    [{}, { 'main.js': ' '.repeat(MAX_PLUGIN_BYTES + 1) }, 'limit of 1 MiB'],
  ])('is refused with the cause: %j [NAT-12]', async (config, files, cause) => {
    await expect(read(zip(config, files))).rejects.toThrow(cause);
  });

  it('is refused when it is cut off, or no zip file', async () => {
    await expect(read(zip({}).slice(0, 100))).rejects.toThrow('damaged or cut off');
    await expect(read(new Blob(['hello']))).rejects.toThrow('a zip file or a folder');
  });
});

describe('the manager', () => {
  it('runs a plug-in only once it is allowed, loads it once, and unloads it [NAT-12]', async () => {
    const code = `tactus.on('start', () => console.log('up')); tactus.on('stop', () => console.log('down'));
      tactus.command('hi', (...args) => console.log('hi', args));`;
    const config = { commands: [{ name: 'hi', title: 'Hi', shortcut: 'Alt+H' }] };
    const file = zip(config, { 'main.js': code });
    installed.add(await read(file));
    expect(await lines()).toEqual([]);
    installed.setEnabled('a', true);
    expect(await lines()).toEqual(['a: up']);
    await expect(async () => installed.add(await read(file))).rejects.toThrow('A 1.0.0 is here already');
    await study.press('Alt+H');
    await shell.commands.run('/plug-ins/a/hi', [1]);
    expect(await lines()).toEqual(['a: hi []', 'a: hi [1]']);
    installed.reload('a');
    expect(await lines()).toEqual(['a: down', 'a: up']);
    const undo = installed.remove('a');
    expect([await lines(), shell.commands.get('/plug-ins/a/hi')]).toEqual([['a: down'], undefined]);
    undo();
    expect(await lines()).toEqual(['a: up']);

    installed.add(await read(zip({ ...config, version: '1.10.0' }, { 'main.js': code })));
    expect([await lines(), installed.find('a')!.state]).toEqual([['a: down'], 'new']);
    await expect(async () => installed.add(await read(zip({ version: '1.9.0' })))).rejects.toThrow('later than 1.9.0');
  });

  it('calls hooks in the order of the list, and only logs a failure [NAT-12]', async () => {
    const hearing = (id: string, body: string): [object, string] => [
      { id, services: ['study'] },
      `tactus.on('study.start', () => { ${body} })`,
    ];
    await only(
      hearing('a', 'console.log(1)'),
      hearing('b', 'throw new Error("no")'),
      hearing('c', 'for (;;);'),
      hearing('d', 'console.log(4)'),
    );
    await review();
    expect(await lines()).toEqual([
      'a: 1',
      'b: study.start: main.js, line 1: Error: no',
      expect.stringMatching(/^c: .*ran too long/),
      'd: 4',
    ]);
    installed.move('d', 0);
    for (const id of ['b', 'c']) installed.setEnabled(id, false);
    await manager.settled();
    await review();
    expect([await lines(), study.notices()]).toEqual([['d: 4', 'a: 1'], []]);
  });

  it('tells of a sitting from its start to its end [NAT-12]', async () => {
    await only([
      { services: ['study'] },
      `for (const name of ['start', 'card', 'answer', 'end'])
        tactus.on('study.' + name, (e) => console.log(name, e.card?.id ?? e.tool, e.grade ?? e.known ?? e.deck))`,
    ]);
    await review(3, 1);
    expect((await lines()).map((line) => line.slice(3))).toEqual([
      ...['start test Words', 'card un:0 Words', 'answer un:0 3'],
      ...['card deux:0 Words', 'answer deux:0 1', 'end test 1'],
    ]);
  });

  it.each(['import-anki', 'import-characters', 'export-characters'])('refuses a plug-in /study/%s [NAT-12]', (name) => {
    const all = { ...shell, commands: { get: () => ({}) } } as unknown as PluginShell;
    const { commands } = appServices(all, { id: 'a', name: 'A' }, () => false, queueMicrotask);
    expect(() => commands!.run!(`/study/${name}`)).toThrow('may not run');
  });

  it('gives a plug-in only the services that it lists, and no command that reaches files', async () => {
    shell.commands.register([{ address: '/app/open', title: { en: '', de: '' }, run: () => expect.unreachable() }], 0, {
      en: '',
      de: '',
    });
    await only(
      [{ id: 'a' }, `tactus.service('storage')`],
      [{ id: 'b' }, `tactus.on('study.card', () => {})`],
      [{ id: 'c', services: ['commands'] }, `tactus.service('commands').run('/app/open')`],
      [{ id: 'd', services: ['files'] }, `tactus.service('files').save('a.txt', '')`],
      [{ id: 'e', commands: [{ name: 'x', title: 'X' }] }, ''],
      [
        { id: 'f', services: ['files'], commands: [{ name: 'x', title: 'X' }] },
        `tactus.command('x', () => tactus.service('files').save('../f.txt', typeof fetch))`,
      ],
    );
    await shell.commands.run('/plug-ins/f/x');
    await manager.settled();
    expect([...manager.failures.value.values()].map(({ en }) => en)).toEqual(
      [
        'the service "storage"',
        'the service "study"',
        'may not run /app/open',
        'only by a command',
        'No script handles',
      ].map((cause) => expect.stringContaining(cause)),
    );
    expect(downloads).toEqual(['.._f.txt']);
  });

  it('follows the document in front', async () => {
    await only([
      { services: ['document'] },
      `tactus.on('document.change', ({ put }) => console.log(tactus.service('document').get(put[0]).values))`,
    ]);
    const { stored } = (await testDeck(wordDeck([['un']]))).deck;
    shell.front.value = stored as never;
    stored.edit((draft) => draft.put({ ...stored.get('un')!, values: ['une'] }));
    expect(await lines()).toEqual(['a: ["une"]']);
  });

  it('runs the example, with its panel, settings and storage [NAT-12]', async () => {
    await only();
    installed.setEnabled(installed.add(await readPackage(folderOf(EXAMPLE_PLUGIN))).config.id, true);
    const values = async () => (
      await manager.settled(),
      manager.running.value[0]!.panels.value.get('count')!.map(({ value }) => value)
    );
    expect(await values()).toEqual(['0', '0', '0', '']);
    installed.configure('streak', { goal: 2 });
    await review(3, 3);
    expect([await values(), study.notices()]).toEqual([['2', '2', '1', ''], ['Streak: 2 in a row!']]);
    installed.configure('streak', undefined);
    expect(await values()).toEqual(['2', '2', '0.2', '']);
    installed.reload('streak');
    expect(await values()).toEqual(['0', '2', '0', '']);
  });

  it('evaluates the console’s lines, in a plug-in or by themselves [NAT-10]', async () => {
    await only([{}, 'var secret = 7']);
    manager.evaluate('a', 'secret * 6');
    manager.evaluate(CONSOLE, 'secret');
    expect(await lines()).toEqual([
      'a: > secret * 6',
      'a: 42',
      'console: > secret',
      expect.stringContaining('ReferenceError'),
    ]);
  });
});

describe('the page’s thread', () => {
  function clock(now: () => number) {
    const spy = vi.spyOn(performance, 'now').mockImplementation(now);
    onTestFinished(() => spy.mockRestore());
  }

  /** Runs `work`, and gives for each `mark` how many tasks have passed that were not the plug-ins'. */
  async function tasksAt(work: () => Promise<unknown>) {
    let [tasks, isOver] = [0, false];
    const marks: number[] = [];
    const mark = () => void marks.push(tasks);
    portsOf(shell).services.set('study', { mark });
    shell.commands.all.value = new Map([...shell.commands.all.value].filter(([address]) => address !== '/app/mark'));
    shell.commands.register([{ address: '/app/mark', title: { en: '', de: '' }, run: mark }], 0, { en: '', de: '' });
    void work()
      .then(() => manager.settled())
      .finally(() => (isOver = true));
    for (; !isOver; tasks++) await nextTask();
    return marks;
  }

  it('is given back between scripts, and between plug-ins that start or stop together [NAT-13]', async () => {
    const code = `var { mark } = tactus.service('study'); mark(); var isOn = isOn ?? !tactus.on('stop', mark)`;
    const config = { services: ['study'], scripts: ['main.js', 'main.js'] };
    const marks = await tasksAt(async () => {
      await only([{ ...config, id: 'a' }, code], [{ ...config, id: 'b' }, code]);
      await only();
    });
    expect([marks.length, new Set(marks).size]).toEqual([6, 6]);
  });

  it('runs the commands of an endless loop a task each, and only so many [NAT-13]', async () => {
    clock(() => 0);
    const marks = await tasksAt(() =>
      only([{ services: ['commands'] }, `for (const { run } = tactus.service('commands'); ; ) run('/app/mark')`]),
    );
    expect([marks.length, new Set(marks).size]).toEqual([MAX_COMMANDS, MAX_COMMANDS]);
    expect(await lines()).toEqual([expect.stringContaining('commands can wait')]);
  });

  it('stops serving a call that has used up its time, though one slow job is free [NAT-13]', async () => {
    let [time, served] = [0, 0];
    portsOf(shell).services.set('study', { work: (ms) => void ((time += Number(ms)), served++) });
    await only([{ services: ['study'] }, `var { work } = tactus.service('study')`]);
    clock(() => time);
    manager.evaluate('a', 'work(900); for (;;) work(1)');
    expect([(await lines())[1], served]).toEqual([expect.stringContaining('keep the app busy'), MAX_SERVING_MS + 1]);
    manager.evaluate('a', 'for (;;) Date.now()');
    expect((await lines())[1]).toContain('keep the app busy');
    manager.evaluate('a', 'work(1), 7');
    expect((await lines())[1]).toBe('a: 7');
  });
});
