import 'fake-indexeddb/auto';
import { expect, it, onTestFinished } from 'vitest';
import { newId } from '../base/records';
import { Problem, verbatim } from '../base/text';
import { openStore } from '../store';
import { Commands } from './commands';
import { Notices } from './notices';
import { shortcutOf } from './shortcuts';

async function start() {
  const store = await openStore(newId());
  onTestFinished(() => store.close());
  const notices = new Notices();
  const commands = new Commands(store.settings, notices);
  const add = (address: string, more = {}, scope?: string) =>
    commands.register(
      [{ address, title: verbatim(address), run: () => undefined, ...more }],
      undefined,
      verbatim(''),
      scope,
    );
  return { commands, add, said: () => notices.shown.value.map((notice) => notice.text.en) };
}

it('says why a command cannot run, or why it failed', async () => {
  const { commands, add, said } = await start();
  add('/a', { unavailable: () => verbatim('Not now.'), run: () => expect.unreachable() });
  add('/b', { run: () => Promise.reject(new Problem(verbatim('It broke.'))) });
  for (const address of ['/a', '/b', '/c']) await commands.run(address);
  expect(said()).toEqual(['/a: Not now.', 'It broke.', 'There is no command /c.']);
});

it('keeps bare messages from files, and from editing while other hosts can send', async () => {
  const { commands, add } = await start();
  const ran: string[] = [];
  for (const address of ['/app/save', '/edit', '/play'])
    add(address, { onStage: address === '/play', run: () => ran.push(address) });
  const allowedFor = async (sender: 'mapping' | 'computer' | 'network') => {
    for (const address of commands.all.value.keys())
      await commands.runFromBus({ address, types: '', args: [] }, 'doc', sender);
    return ran.splice(0);
  };
  expect([await allowedFor('mapping'), await allowedFor('computer'), await allowedFor('network')]).toEqual([
    ['/app/save', '/edit', '/play'],
    ['/edit', '/play'],
    ['/play'],
  ]);
});

it('lets workspaces share a shortcut, and takes one from whoever it would clash with', async () => {
  const { commands, add } = await start();
  add('/one/a', { shortcuts: ['A'] }, 'one');
  add('/two/a', { shortcuts: ['A', 'B'] }, 'two');
  add('/app/x');
  const owners = () => ['one', 'two', undefined].map((front) => commands.forShortcut('A', front)?.address);
  expect(owners()).toEqual(['/one/a', '/two/a', undefined]);
  expect(commands.rebind(commands.get('/app/x')!, ['A'])).toHaveLength(2);
  expect([owners(), commands.shortcutsOf(commands.get('/two/a')!)]).toEqual([Array(3).fill('/app/x'), ['B']]);
});

it.each([
  [{ key: 'k', code: 'KeyK', ctrlKey: true }, false, 'Mod+K'],
  [{ key: 'k', code: 'KeyK', metaKey: true }, true, 'Mod+K'],
  [{ key: 'ç', code: 'KeyC', altKey: true }, true, 'Alt+C'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, false, 'Mod+Z'],
  [{ key: 'Escape', code: 'Escape', shiftKey: true }, false, 'Shift+Escape'],
  [{ key: 'Shift', code: 'ShiftLeft', shiftKey: true }, false, undefined],
])('names the key press %j', (press, isMac, shortcut) => {
  expect(shortcutOf({ ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...press }, isMac)).toBe(
    shortcut,
  );
});
