import { describe, expect, it } from 'vitest';
import {
  base64,
  byId,
  localMessage,
  midiMessage,
  node,
  oscMessage,
  readSurface,
  tosc,
  touchosc,
  writeSurface,
} from '../../../../../tests/support/surface-files';
import { isScript } from '../../language/records';

const TOP = 0.999999999;
/** Without the ports, and with numbers to one place. */
const short = (lines: string[]) =>
  lines.map((line) =>
    line
      .replace(/^\S+ \S+ /, '')
      .replace(/-?\d+\.\d+(e-\d+)?|\de-\d+/g, (number) => String(Number(Number(number).toFixed(1)))),
  );

const midi = (variable: string, type: number, data1: number) =>
  `<midi var ="${variable}" type="${type}" channel="2" data1="${data1}" data2f="10" data2t="20" sysex="" />`;

/** A layout with one control, which is stored at 20, 30 with 200 by 300, and has the range 2 to 4. */
async function control(type: string, orientation: string, more = '', bindings = '') {
  const xml = `<control name="${base64('c')}" x="20" y="30" w="200" h="300" color="red" scalef="2.0" scalet="4.0" type="${type}" ${more}>${bindings}</control>`;
  const opened = await readSurface(touchosc(xml, orientation));
  const [played, id] = [opened.play(), opened.id('c')];
  return { ...opened, ...played, id, live: played.surface.objects.get(id)!, sent: () => short(played.sent()) };
}

describe('a TouchOSC Mk1 layout', () => {
  const [UPRIGHT, ON_SIDE] = ['horizontal', 'vertical'];

  it('is turned when it is shown on its side, labels included [LEM-34]', async () => {
    const label = `text="${base64('Grüße')}" size="20"`;
    const [upright, turned, across] = await Promise.all([
      control('labelv', UPRIGHT, label),
      control('labelv', ON_SIDE, label),
      control('labelh', ON_SIDE, label),
    ]);
    expect([upright, turned].map(({ surface }) => surface.tree.surface)).toMatchObject([
      { width: 320, height: 480 },
      { width: 480, height: 320 },
    ]);
    expect([upright, turned, across].map(({ object }) => object('c'))).toMatchObject([
      { rect: [20, 30, 200, 300], widget: { turn: 1, content: 'Grüße', fontSize: 20 } },
      { rect: [30, 100, 300, 200], widget: { turn: 0 } },
      { widget: { turn: 3 } },
    ]);
  });

  const grid = 'number_x="3" number_y="2"';
  // prettier-ignore
  it.each([
    // Type, orientation, attributes, binding, where it is touched, what goes out, what comes in, and x then.
    ['push', UPRIGHT, '', midi('x', 1, 60), [0.5, 0.5], ['/1/c f 4', '91 3C 14', '/1/c f 2', '91 3C 0A'], '/1/c f 4', 1],
    ['push', UPRIGHT, `sr="false" osc_cs="${base64('/go')}"`, '', [0.5, 0.5], ['/go f 4'], '/go f 4', 1],
    ['toggle', UPRIGHT, 'osc_cs="/plain"', midi('x', 0, 7), [0.5, 0.5], ['/plain f 4', 'B1 07 14'], '/plain f 2', 0],
    ['faderh', UPRIGHT, '', midi('x', 0, 7), [TOP, 0.5], ['/1/c f 4', 'B1 07 14'], '/1/c f 3', 0.5],
    ['faderh', ON_SIDE, '', midi('x', 2, 0), [0.5, TOP], ['/1/c f 4', 'C1 14'], '/1/c f 3', 0.5],
    ['faderv', ON_SIDE, '', midi('z', 0, 9), [TOP, 0.5], ['/1/c f 4', 'B1 09 14', 'B1 09 0A'], '/1/c f 3', 0.5],
    ['faderv', UPRIGHT, 'inverted="true"', '', [0.5, TOP], ['/1/c f 4'], '/1/c f 3', 0.5],
    ['rotaryv', UPRIGHT, '', midi('x', 0, 7), [0.5, 0.7], ['/1/c f 3', 'B1 07 0F'], '/1/c f 4', 1],
    ['rotaryh', ON_SIDE, '', '', [0.5, 0.7], ['/1/c f 3'], '/1/c f 4', 1],
    ['rotaryh', UPRIGHT, '', '', [0.8, 0.5], ['/1/c f 3'], '/1/c f 4', 1],
    ['xy', UPRIGHT, '', midi('y', 0, 3), [TOP, TOP], ['/1/c ff 4 2', 'B1 03 0A'], '/1/c ff 3 4', 0.5],
    ['xy', ON_SIDE, '', '', [1 - TOP, TOP], ['/1/c ff 4 2'], '/1/c ff 3 4', 0.5],
    ['xy', ON_SIDE, 'rev_xy="true"', '', [1 - TOP, TOP], ['/1/c ff 2 4'], '/1/c ff 3 4', 1],
    ['multixy', UPRIGHT, '', '', [TOP, TOP], ['/1/c/1 ff 4 2'], '/1/c/1 ff 3 4', expect.arrayContaining([0.5])],
    ['multipush', UPRIGHT, grid, midi('x3', 1, 60), [0.9, 0.9], ['/1/c/3/1 f 4', '91 3C 14', '/1/c/3/1 f 2', '91 3C 0A'], '/1/c/1/2 f 4', [0, 0, 0, 1, 0, 0]],
    ['multitoggle', ON_SIDE, grid, midi('x6', 0, 7), [0.9, 0.9], ['/1/c/3/2 f 4', 'B1 07 14'], '/1/c/1/1 f 4', [0, 1, 0, 0, 1, 0]],
    ['multifaderv', UPRIGHT, 'number="2" inverted="true"', midi('x2', 0, 7), [0.9, TOP], ['/1/c/2 f 4', 'B1 07 14'], '/1/c/1 f 3', [0.5, expect.closeTo(1)]],
    ['multifaderv', ON_SIDE, 'number="2"', '', [TOP, 0.1], ['/1/c/1 f 4'], '/1/c ff 3 2', [0.5, 0]],
    ['multifaderh', ON_SIDE, 'number="2"', '', [0.9, TOP], ['/1/c/2 f 4'], '/1/c/2 f 3', [0, 0.5]],
  ])('has a %s (%s, %s) that sends its address, range and MIDI, and follows [LEM-34]', async (type, orientation, more, binding, [x, y], out, incoming, after) => {
    const { tap, sent, feed, value, id, said } = await control(type, orientation, more, binding);
    tap(id, x, y);
    expect([said, sent().sort()]).toEqual([[], out.toSorted()]);
    feed(`osc * ${incoming}`);
    expect(value(id)).toEqual(after);
    expect(sent().filter((line) => line.startsWith('/'))).toEqual([]);
  });

  it('has an encoder that sends an end of its range for each step [LEM-34]', async () => {
    const { touch, sent, id } = await control('encoder', UPRIGHT, '', midi('x', 0, 7));
    touch('down', id, 0.5, 0.8);
    touch('move', id, 0.77, 0.8);
    expect(sent()).toEqual(['/1/c f 4', 'B1 07 14', '/1/c f 4', 'B1 07 14']);
    touch('move', id, 0.5, 0.8);
    expect(new Set(sent())).toEqual(new Set(['/1/c f 2', 'B1 07 0A']));
  });

  it('has lamps, labels and pages that follow what comes in [LEM-34]', async () => {
    const lamp = await control('led', UPRIGHT, '', midi('x', 0, 7));
    lamp.feed('osc * /1/c f 3', 'osc * /1/c/color s yellow');
    expect([lamp.live.get('value'), lamp.live.color]).toEqual([0.5, '#ffed00']);
    lamp.feed('midi * B1 07 14', 'osc * /1/c/visible i 0');
    expect([lamp.live.get('value'), lamp.live.isVisible, lamp.sent()]).toEqual([1, false, []]);

    const label = await control('labelh', UPRIGHT);
    label.feed('osc * /1/c f 0.1');
    expect(label.live.values.content).toBe('0.1');

    const { play, id } = await readSurface(
      touchosc(`</tabpage><tabpage name="${base64('two')}" la_t="${base64('Mixer')}">`),
    );
    const { feed, surface, sent } = play();
    feed('osc * /two');
    expect([surface.pageId, short(sent())]).toEqual([id('Mixer'), ['/two']]);
  });

  it('has clocks and batteries, and a placeholder for any other type [LEM-34]', async () => {
    const all = await Promise.all(
      ['timeh', 'timev', 'batteryh', 'batteryv', 'theremin'].map((type) => control(type, UPRIGHT)),
    );
    expect(all.map(({ live }) => live.kind.kind)).toEqual(['clock', 'clock', 'battery', 'battery', 'placeholder']);
    expect(all[4]!.said).toEqual(['1.c: Tactus has no object of the class "theremin". A placeholder keeps it.']);
  });
});

describe('a TouchOSC document', () => {
  const messagesFor = (trigger: string, conversion = 'FLOAT', top = 127) =>
    oscMessage(trigger, [`VALUE ${trigger} ${conversion} 0 2`]) +
    midiMessage(trigger, 'CONTROLCHANGE', [1, 7, 0], ['CONSTANT', 'CONSTANT', `VALUE ${trigger} FLOAT 0 ${top}`]) +
    localMessage(trigger, `VALUE ${trigger} FLOAT 0 0.5`, 'follower', 'x');
  const follower = node('FADER', 'follower', [1000, 0, 50, 200]);
  const sheets = ['a', 'b'].map((name) => node('GROUP', name, [0, 40, 200, 160])).join('');

  // prettier-ignore
  it.each([
    // Type, its value, properties, where it is touched, and the widget that it becomes.
    ['BOX', 'touch', { interactive: 1 }, [0.5, 0.5], 'box'],
    ['LABEL', 'touch', { interactive: 1 }, [0.5, 0.5], 'text'],
    ['TEXT', 'touch', { interactive: 1 }, [0.5, 0.5], 'text'],
    ['GROUP', 'touch', { interactive: 1 }, [0.5, 0.5], 'container'],
    ['BUTTON', 'x', { buttonType: 2 }, [0.5, 0.5], 'customButton'],
    ['FADER', 'x', { orientation: 1 }, [TOP, 0.5], 'fader'],
    ['XY', 'y', {}, [0, TOP], 'xy'],
    ['RADIAL', 'x', {}, [0.6, 0.1], 'knob'],
    ['ENCODER', 'touch', {}, [0.5, 0.9], 'encoder'],
    ['RADAR', 'x', {}, [0.5, TOP], 'radar'],
    ['RADIO', 'x', { steps: 2, orientation: 2 }, [0.5, 0.1], 'radio'],
    ['PAGER', 'page', {}, [0.9, 0.95], 'container'],
  ])('has a %s with OSC, MIDI and local messages [LEM-35]', async (type, trigger, properties, [x, y], kind) => {
    const own = node(type, 'c', [0, 0, 200, 200], { properties, messages: messagesFor(trigger), children: type === 'PAGER' ? sheets : '' });
    const { play, id, said, object } = await readSurface(tosc(own + follower));
    const { touch, sent, value, feed } = play();
    touch('down', id('c'), x!, y!);
    expect([said, object('c').widget.kind, short(sent()), value(id('follower'))]).toEqual([[], kind, ['/c f 2', 'B1 07 7F'], expect.closeTo(0.5)]);
    touch('up', id('c'), x!, y!);
    if (trigger === 'touch') return;
    const present = () => value(id('c'), trigger.replace('page', 'tab'));
    feed('osc * /c f 0');
    expect([present(), short(sent())]).toEqual([0, ['B1 07 00']]);
    feed('midi * B1 07 7F');
    expect([present(), short(sent())]).toEqual([1, ['/c f 2']]);
  });

  it('has a GRID whose cells send by their index, one on at a time [LEM-35]', async () => {
    const messages =
      oscMessage(
        'x',
        ['VALUE x BOOLEAN', 'CONSTANT 5 INTEGER'],
        ['CONSTANT /', 'PROPERTY parent.name', 'CONSTANT /', 'INDEX - INTEGER 1 2'],
      ) +
      midiMessage('x:RISE', 'NOTE_ON', [0, 0, 90], ['INDEX - - 2 3', 'INDEX - - 60 62', 'CONSTANT']) +
      localMessage('x:RISE', 'PROPERTY name', 'shown', 'text');
    const cells = ['one', 'two'].map((name, at) =>
      node('BUTTON', name, [at * 100, 0, 100, 100], { properties: { buttonType: 2 }, messages }),
    );
    const { play, id } = await readSurface(
      tosc(
        node('GRID', 'grid', [0, 0, 200, 100], { properties: { exclusive: 1 }, messages, children: cells.join('') }) +
          node('LABEL', 'shown', [0, 200, 99, 30]),
      ),
    );
    const { tap, sent, surface } = play();
    tap(id('one'));
    sent();
    tap(id('two'));
    expect(short(sent()).sort()).toEqual(['/grid/1 Fi 5', '/grid/2 Ti 5', '93 3E 5A']);
    expect(surface.objects.get(id('shown'))!.values.content).toBe('two');
  });

  it('follows messages for properties and texts, and heeds their switches [LEM-35]', async () => {
    const at = (path: string) => [`CONSTANT ${path}`];
    const label =
      oscMessage('text', ['VALUE text STRING']) +
      oscMessage('text', ['PROPERTY frame.w INTEGER'], at('/w'), { send: 0 }) +
      localMessage('text', 'VALUE text FLOAT', 'fader', 'x');
    const fader =
      oscMessage('x', ['VALUE x FLOAT'], at('/off'), { enabled: 0 }) +
      oscMessage('x', ['VALUE x FLOAT'], at('/echo'), { feedback: 1, connections: '11111' }) +
      oscMessage('x', ['VALUE x FLOAT'], at('/elsewhere'), { connections: '00010' }) +
      localMessage('x', 'VALUE x BOOLEAN', 'label', 'visible', 'PROPERTY');
    const { play, id } = await readSurface(
      tosc(
        node('LABEL', 'label', [0, 0, 99, 30], { values: { text: 'Start' }, messages: label }) +
          node('FADER', 'fader', [0, 50, 50, 200], { values: { x: 0.25 }, messages: fader }),
      ),
    );
    const { feed, sent, surface, value } = play();
    const live = surface.objects.get(id('label'))!;
    expect([live.values.content, value(id('fader'))]).toEqual(['Start', 0.25]);
    feed('osc * /label s 0.5', 'osc * /w i 300', 'osc * /off f 1');
    expect([live.values.content, live.width, value(id('fader')), short(sent())]).toEqual([
      '0.5',
      300,
      0.5,
      ['/echo f 0.5'],
    ]);
    feed('osc * /echo f 0');
    expect([live.isVisible, short(sent())]).toEqual([false, ['/echo f 0']]);
  });

  it('keeps Lua as text, also through .jzml, and names it and all that is left out [LEM-35]', async () => {
    const script = 'function init()\n  sendOSC("/lua" .. #self.children)\nend';
    const messages = '<gamepad><type>BUTTON_A</type></gamepad>' + localMessage('x', 'VALUE x', 'gone', 'x');
    const { said, records, play, file } = await readSurface(
      tosc(
        node('BUTTON', 'go', [0, 0, 50, 50], { properties: { script, tag: 'mine' }, messages }) +
          node('HOLOGRAM', 'new', [0, 0, 9, 9]),
      ),
    );
    expect(said).toEqual([
      'go: Its Lua script is kept as text, and is not run.',
      'new: Tactus has no object of the class "HOLOGRAM". A placeholder keeps it.',
      'go: Tactus has no message like "gamepad BUTTON_A", and leaves it out.',
      'go: A local message is for a control that is not in the file, and is left out.',
    ]);
    const { sent, mirror, frames } = play();
    frames(2);
    expect([records.filter(isScript).map(({ source }) => source), sent(), mirror.faults.value]).toEqual([
      [script],
      [],
      [],
    ]);
    const { bytes, xml } = await writeSurface(file);
    expect(xml).toContain('touchosc_tag="mine"');
    expect(byId((await readSurface(bytes)).records)).toEqual(byId(records));
  });
});
