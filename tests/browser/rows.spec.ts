import { destination, mapping, osc, project } from '../support/documents';
import { type App, expect, test } from './app';

const TO_SYNTH = project({ outputs: ['synth'] });
const cc = (controller: number) => ({ kind: 'cc', controller });
const picker = (app: App, row: string, column: string) =>
  app.row(row).getByRole('button', { name: new RegExp(`^${column}:`) });

test('messages appear by themselves, come back blank, and stay put while input is locked [OSC-2]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['synth'] });
  await app.button('New mappings').click();
  await app.listening('Untitled');
  await expect(page.getByText(`Send OSC to 127.0.0.1:${app.oscPort}`)).toBeVisible();
  await app.sendOsc('/xy ff 0.1 0.2');
  await expect.poll(() => app.rowNames()).toEqual(['/xy', '/xy [0]', '/xy [1]']);
  await expect(app.button('Undo')).toBeDisabled();

  await app.row('/xy [1]').getByLabel('Memo').fill('Cutoff');
  await app.pick(picker(app, '/xy [1]', 'Target'), 'MIDI CC');
  await app.pick(picker(app, '/xy [1]', 'Value'), '74 Brightness');
  await app.pick(picker(app, '/xy [1]', 'Channel'), '3');
  await app.sendOsc('/xy ff 0 1');
  await app.expectMidi('synth', ['B2 4A 7F']);
  await app.row('/xy [1]').getByRole('checkbox').uncheck();
  await app.sendOsc('/xy ff 0 0');

  await app.button('Delete').click();
  await app.button('Lock input').click();
  await app.select(app.row('/xy'));
  await expect(app.button('Delete')).toBeDisabled();
  await app.sendOsc('/xy ff 0.77 0', '/locked-out');
  await expect(app.row('/xy')).toContainText('0.77');
  await app.button('Lock input').click();
  await app.sendOsc('/xy ff 0 1');
  await expect.poll(() => app.rowNames()).toEqual(['/xy', '/xy [0]', '/xy [1]']);
  await expect(app.row('/xy [1]').getByLabel('Memo')).toHaveValue('');

  await app.button('Add mapping').click();
  await app.type(page.getByRole('dialog').getByLabel('Address'), '/typed');
  await app.sendMidi('synth', '90 3C 7F');
  await expect
    .poll(async () => (await app.rowNames()).slice(3, 7))
    .toEqual(['/typed', '/typed [0]', '/midi/note/1', '/midi/note/1 [0]']);
  expect(await app.sentMidi('synth')).toEqual(['B2 4A 7F']);
});

test('lights show fired, idle and error, send a test when clicked, and can be turned off [OSC-3]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['synth'] });
  await app.open([
    TO_SYNTH,
    mapping(osc('/green'), { kind: 'note' }),
    mapping(osc('/yellow'), []),
    mapping(osc('/red'), { kind: 'cc', ports: ['gone'] }),
  ]);
  await page.evaluate(() => {
    const seen = new Set<string>();
    Object.assign(window, { seen });
    new MutationObserver(() =>
      document
        .querySelectorAll<HTMLElement>('[data-light]')
        .forEach((light) => seen.add(`${light.closest('[role=row]')!.ariaLabel} ${light.dataset.light}`)),
    ).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  const seen = () => page.evaluate(() => [...(window as unknown as { seen: Set<string> }).seen].sort());
  await app.row('/green').getByRole('button', { name: 'Send a test message' }).click();
  await app.expectMidi('synth', ['90 3C 7F', '80 3C 00']);
  await app.sendOsc('/yellow f 1', '/red f 1');
  await expect.poll(seen).toEqual(['/green fired', '/red error', '/yellow idle']);

  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('Flash activity lights').uncheck();
  await page.goBack();
  await app.sendOsc('/green f 0.33');
  await expect(app.row('/green')).toContainText('0.33');
  expect(await seen()).not.toContain('/green idle');
});

test('Pause stops input and Solo comes back to the earlier state [OSC-3]', async ({ app, page }) => {
  await app.start({ devices: ['synth'] });
  await app.open([TO_SYNTH, mapping(osc('/a'), cc(1)), mapping(osc('/a'), cc(2), { enabled: false })]);
  await app.button('Pause').click();
  await app.sendOsc('/a f 1', '/mappings/pause');
  await expect(page.getByText('Paused:')).toBeHidden();
  await app.select(app.rows.nth(1));
  await app.button('Solo').click();
  await expect(app.rows.first().getByRole('checkbox')).not.toBeChecked();
  await app.sendOsc('/a f 0');
  await app.expectMidi('synth', ['B0 02 00']);
  await app.button('Solo').click();
  await app.sendOsc('/a f 0');
  await app.expectMidi('synth', ['B0 02 00', 'B0 01 00']);
});

test('several rows are searched, selected, numbered, switched, folded and duplicated [OSC-4]', async ({
  app,
  page,
}) => {
  await app.start({ devices: ['synth'] });
  await app.open([TO_SYNTH]);
  await app.sendOsc('/eq fff 0 0 0', '/other f 0');
  await expect(app.rows).toHaveCount(6);
  await page.getByLabel('Search rows').fill('EQ');
  await expect(app.rows).toHaveCount(4);
  await app.select(app.row('/eq'));
  await expect(app.button('Duplicate')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+a');
  await app.pick(picker(app, '/eq [1]', 'Target'), 'MIDI CC');
  await app.pick(picker(app, '/eq [1]', 'Value'), '20', 'Alt');
  await app.sendOsc('/eq fff 0 0 1');
  await app.expectMidi('synth', ['B0 14 00', 'B0 15 00', 'B0 16 7F']);

  await app.command('Disable');
  await expect(app.rows.getByRole('checkbox', { checked: false })).toHaveCount(4);
  await app.command('Select none');
  await app.select(app.row('/eq [0]'));
  await app.select(app.row('/eq [2]'), 'ControlOrMeta');
  await page.keyboard.press('e');
  await page.keyboard.press('ControlOrMeta+d');
  await app.sendOsc('/eq fff 1 1 0');
  await expect
    .poll(async () => (await app.sentMidi('synth')).slice(3).sort())
    .toEqual(['B0 14 7F', 'B0 14 7F', 'B0 16 00', 'B0 16 00']);

  await page.getByLabel('Search rows').clear();
  await app.command('Collapse');
  await expect.poll(() => app.rowNames()).toEqual(['/eq', '/other', '/other [0]']);
  await app.command('Expand');
  await app.select(app.row('/eq [1]'));
  await app.select(app.row('/other'), 'Shift');
  await expect(page.getByRole('row', { selected: true })).toHaveCount(4);
  await app.command('Select several');
  await app.select(app.row('/other [0]'));
  await expect(page.getByRole('row', { selected: true })).toHaveCount(5);
});

test('rows are cut and pasted across presets and documents, and undone [OSC-4]', async ({ app, page }) => {
  await app.start({ ownPorts: true });
  await app.open([project({ oscPort: 0 }), mapping(osc('/a'), cc(1)), mapping(osc('/key'), { kind: 'key' })], 'First');
  await app.select(app.row('/key'));
  await page.keyboard.press('ControlOrMeta+x');
  await app.button('Add preset').click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => app.rowNames()).toEqual(['/key']);
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => app.rowNames()).toEqual(['/a', '/key']);

  await app.open([project({ oscPort: 0 })], 'Second');
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => app.rowNames()).toEqual(['/key']);
  await expect(page.getByText('Off until you allow it: Press the key ArrowRight')).toBeVisible();
});

test('the toolbar is customised and hidden, and list and graph float [OSC-4]', async ({ app, page, context }) => {
  await app.start();
  await app.open([mapping(osc('/a'), cc(1))]);
  const toolbar = page.getByRole('group', { name: 'Toolbar' });
  await app.button('View').click();
  await page.getByRole('menuitem', { name: 'Customise toolbar' }).click();
  await page.getByRole('dialog').getByLabel('Invert').check();
  await page.getByRole('dialog').getByLabel('Solo').uncheck();
  await app.button('Done').click();
  await expect(toolbar.getByRole('button')).toHaveText([
    'Pause',
    'Lock input',
    'Add mapping',
    'Duplicate',
    'Delete',
    'Invert',
  ]);
  await app.command('Show toolbar');
  await expect(toolbar).toBeHidden();

  const float = async (what: string) =>
    (await Promise.all([context.waitForEvent('page'), app.command(`Float the ${what}`)]))[0];
  const list = await float('list');
  expect(await page.evaluate('documentPictureInPicture.window !== null')).toBe(true);
  await app.sendOsc('/a f 0.25');
  await expect(list.getByRole('row', { name: '/a' })).toContainText('0.25');
  await list.getByRole('row', { name: '/a' }).getByRole('gridcell').last().click();
  await list.close();
  const graph = await float('graph');
  await expect(graph.getByRole('img', { name: 'Graph of /a' })).toBeVisible();
  await app.sendOsc('/a f 1');
  await expect(graph.getByRole('status')).toHaveText('127');
});

test('the editor scales in MIDI units, caps and inverts [OSC-5]', async ({ app }) => {
  await app.start({ devices: ['synth'] });
  await app.open([TO_SYNTH, mapping(osc('/a'), cc(7))]);
  await app.select(app.row('/a'));
  const scale = app.card('Glue: Scale');
  await expect(scale.getByLabel('Output max')).toHaveValue('127');
  await app.type(scale.getByLabel('Output max'), 100);
  await app.type(scale.getByLabel('Input max'), 'ten');
  await expect(scale).toContainText('Expected a number');
  await app.type(scale.getByLabel('Input max'), '2,5');
  await scale.getByLabel('Cap').check();
  await app.button('Invert').click();
  await expect(scale.getByLabel('Output min')).toHaveValue('100');
  await app.sendOsc('/a f 3', '/a f 0', '/a f 1.25');
  await app.expectMidi('synth', ['B0 07 64', 'B0 07 32']);
});

test('notes are picked by name or number, and controllers with or without names [OSC-8] [OSC-9]', async ({
  app,
  page,
}) => {
  await app.start();
  await app.open([mapping(osc('/note'), { kind: 'note' }), mapping(osc('/cc'), cc(7))]);
  await expect(picker(app, '/note', 'Value')).toHaveText('C3 (60)');
  for (const [typed, shown] of [
    ['f#2', 'F#2 (54)'],
    ['6', 'F#-2 (6)'],
  ] as const) {
    await picker(app, '/note', 'Value').click();
    await app.type(page.getByRole('combobox', { name: 'Value' }), typed);
    await expect(picker(app, '/note', 'Value')).toHaveText(shown);
  }
  await expect(picker(app, '/cc', 'Value')).toHaveText('7 Volume');
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('Show General MIDI controller names').uncheck();
  await page.goBack();
  await expect(picker(app, '/cc', 'Value')).toHaveText('7');
});

test('an OSC routing is built in the editor, with errors in place [OSC-15]', async ({ app }) => {
  await app.start();
  await app.open([destination(app.peer.port), mapping(osc('/4/xy', -1), [])]);
  await app.select(app.row('/4/xy'));
  await app.pick(app.button('Add target'), 'OSC message');
  const target = app.card('Target: OSC message');
  await app.type(target.getByLabel('Address'), '/stage<address>');
  await app.type(target.getByLabel('Arguments'), 'x arg[1]');
  await expect(target).toContainText('"x" is not a token');
  await app.type(target.getByLabel('Arguments'), '"x" arg[1]');
  await app.sendOsc('/4/xy ff 0.72 0.42');
  await app.expectOsc(['/stage/4/xy sf x 0.42']);
});

test('a window shows the code of any key, and a key set by hand needs no approval [OSC-17]', async ({ app, page }) => {
  await app.start();
  await app.open([mapping(osc('/pedal'), [])]);
  await app.select(app.row('/pedal'));
  await app.command('Show key codes');
  await page.keyboard.press('PageDown');
  await expect(page.getByLabel('Key to look up')).toHaveValue('PageDown');
  await app.button('Use for the selected row').click();
  await expect(picker(app, '/pedal', 'Value')).toHaveText('PageDown');
  await app.command('Review permissions');
  await expect(page.getByLabel('Press the key PageDown')).toBeChecked();
});

test('a list of 3,000 rows draws only what is in view, and the keyboard reaches its end', async ({ app, page }) => {
  await app.start();
  await app.open(Array.from({ length: 3000 }, (_, index) => mapping(osc(`/row/${index}`), cc(1))));
  await page.getByRole('treegrid').press('End');
  await expect(app.row('/row/2999')).toBeInViewport();
  expect(await app.rows.count()).toBeLessThan(50);
});

test('a command leaves rows alone that the search hides', async ({ app, page }) => {
  await app.start();
  await app.open([
    mapping(osc('/xy', -1), []),
    mapping(osc('/xy', 0), [], { name: 'Pan' }),
    mapping(osc('/xy', 1), [], { name: 'Tilt' }),
  ]);
  await page.getByLabel('Search rows').fill('pan');
  await app.command('Select all');
  await app.button('Delete').click();
  await page.getByLabel('Search rows').clear();
  await expect.poll(() => app.rowNames()).toEqual(['/xy [1]']);
});
