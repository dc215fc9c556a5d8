import { describe, expect, it } from 'vitest';
import { defined, script, userFunction } from '../../../../tests/support/surface-code';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';
import { fires, type Trigger } from '../triggers';
import { itemsOf, type Value } from '../values';
import { faultsOf } from './faults';
import { languageOf } from './language';

const fader = (name: string, given = {}) => widget(name, 'fader', [0, 0, 100, 400], {}, given);
const rounded = (value: Value) => itemsOf(value).map((item) => (typeof item === 'number' ? +item.toFixed(6) : item));

function expectValues(cases: Record<string, Value>) {
  const sources = Object.keys(cases);
  const { value, mirror } = playSurface(
    defined('', 'a', '{0.2,0.3,0.6}'),
    defined('', 'b', '{0.25,0.5}'),
    ...sources.map((source, at) => defined('', `v${at}`, source)),
  );
  expect(mirror.faults.value).toEqual([]);
  expect(sources.map((source, at) => [source, rounded(value('', `v${at}`))])).toEqual(
    sources.map((source) => [source, rounded(cases[source]!)]),
  );
}

/** A surface whose fader F can be set, and that counts the runs of its code. */
function played(...records: Parameters<typeof playSurface>) {
  const playing = playSurface(fader('F'), ...records);
  const { machine } = playing.surface.part(languageOf);
  const [run, runs] = [machine.run.bind(machine), [] as string[]];
  machine.run = (unit, args) => (runs.push(unit.piece.name), run(unit, args));
  const set = (value: number) => playing.tell({ type: 'set', object: 'F', variable: 'x', value });
  return { ...playing, machine, set, runs: () => runs.splice(0) };
}

describe('expressions', () => {
  it('work on numbers, texts and vectors [LEM-28]', () =>
    expectValues({
      'a+b': [0.45, 0.8],
      'a>0.5': [0, 0, 1],
      '{a,b}': [0.2, 0.3, 0.6, 0.25, 0.5],
      'a*{2}': [0.4, 0.6, 1.2],
      'a[0,2]': [0.2, 0.6],
      '{0.2,0.3,0.6}[0.5]': 0.25,
      'a[-1,7]': [0.2, 0.6],
      '1+2*3-8/4%3': 5,
      '10-3-2': 5,
      '-a[0]*-1.+.5+0x10+1e1': 26.7,
      '{1<2,2<=2,1>2,1>=2,1==1,1!=1,!0,!3}': [1, 1, 0, 0, 1, 0, 1, 0],
      '{2&&3,2&&0,0||0,0||5,1||0&&0}': [1, 0, 0, 1, 1],
      '{1,0}&&{1,1}': [1, 0],
      '{6&3,6|3,1<<4,32>>2,1|2==2}': [2, 7, 16, 8, 1],
      '0?1:0?2:3': 3,
      '{1,0,1}?a:9': [0.2, 9, 0.6],
      '\'ch \'+(0.1+0.2)+"!"': 'ch 0.3!',
      "{'a','b'}=='b'": [0, 1],
      '{1/0,5%0,sqrt(-1),log(0)} // none is a number': [0, 0, 0, 0],
    }));

  it('have the functions of mathematics [LEM-29]', () =>
    expectValues({
      '{abs(-2),ceil(1.2),floor(1.8),round(1.8),sqrt(64),pow(2,4),min(1,2),max(1,2)}': [2, 2, 1, 2, 8, 16, 1, 2],
      'clamp(a,0.25,0.5)': [0.25, 0.3, 0.5],
      'range(b,10,100)': [32.5, 55],
      'sign({-12,0,12})': [-1, 1, 1],
      '{sin(pi/2),cos(pi),tan(pi/4),asin(1)/pi,acos(-1)/pi,atan(1)/pi}': [1, -1, 1, 0.5, 1, 0.25],
      '{log(exp(2)),log10(1000),angle(0,1)/pi,angle(-1,0)/pi,norm(3,4)}': [2, 3, 0.5, 1, 5],
      '{RGB(1,1,1),RGB(2,0,0),HSV(1/3,1,1),HSV(0,0,1)}': [8355711, 127 * 65536, 127 * 256, 8355711],
    }));

  it('have the functions of vectors [LEM-30]', () =>
    expectValues({
      '{sizeof(a),sizeof(1),sizeof(nonnull({0,0})),sumof(a)}': [3, 1, 0, 1.1],
      'diff({1,3,6})': [1, 2, 3],
      'fill(0.5,7,4)': [7, 7, 0, 0],
      '{firstof({0,0,0}),firstof({0,2,1})}': [3, 1],
      'nonnull({0,4,1,0})': [1, 2],
      'interlace({1,2,3},{5,6})': [1, 5, 2, 6],
      'interlace3({1,2},{5,6},9)': [1, 5, 9, 2, 6, 9],
      'replace({0,0,0},{12,2,7},1.9)': [0, 12, 2],
      'set({0,0,0,0},9,{0,2})': [9, 0, 9, 0],
      'set({0,0},9,{1.9,5})': [0, 9],
      '{stretch({1,4},4),stretch(7,2)}': [1, 2, 3, 4, 7, 7],
      'subarray({1,2,3,4,5,6},2,3)': [3, 4, 5],
      '{wrap({1,2,3},2),wrap({1,2},5)}': [1, 2, 1, 2, 1, 2, 1],
      'breakpointat({0.2,0.4,1},{0,1,0.4},{0,0.3,0.7,2})': [0, 0.5, 0.7, 0.4],
      "{arrayToString({72,105}),stringtoarray('Hi'),stringtonumber('-1.5 dB')}": ['Hi', 72, 105, -1.5],
    }));

  it('find the nearest name, and a user’s before a built-in one [LEM-28]', () => {
    const { value, set, mirror } = played(
      page('Other', 1),
      fader('Box', { parent: 'Other' }),
      fader('In', { parent: 'Box' }),
      ...[defined('', 'gain', '2'), defined('Box', 'gain', '3'), defined('Box', 'pi', '3')],
      ...[userFunction('', 'cubed', 'a', 'a*a*a'), userFunction('Box', 'abs', 'a', 'a+gain')],
      defined('In', 'F', '{F.x, cubed(gain), pi, abs(-1)}'),
      defined('F', 'all', '{Box.In.F, gain, abs(-1), Box.abs(0), x}'),
    );
    set(0.5);
    expect([value('F', 'all'), mirror.faults.value]).toEqual([[0.5, 27, 3, 2, 2, 1, 3, 0.5], []]);
  });

  it('run only when what they read has changed, and never show a half-way value [LEM-27]', () => {
    const { set, runs, sent, frames, replay } = played(
      defined('F', 'sum', 'x+twice', { wires: [wire('osc')] }),
      defined('F', 'twice', 'x*2'),
      defined('F', 'step', 'floor(x)'),
      ...range(200).flatMap((at) => [fader(`G${at}`), defined(`G${at}`, 'far', 'x+F.step')]),
    );
    set(0.25);
    expect([runs().sort(), sent()]).toEqual([['step', 'sum', 'twice'], ['osc 127.0.0.1:9000 /F/sum f 0.75']]);
    frames(600);
    expect([runs(), replay.engine.runtime.scheduler.size]).toEqual([[], 0]);
  });

  it('settle in a circle and in a long chain', () => {
    const chain = range(100).map((at) => defined('F', `c${at}`, at < 99 ? `c${at + 1}+1` : 'x'));
    const { set, value, frames, replay } = played(
      ...[defined('F', 'total', 'total+x'), defined('F', 'p', 'q+x'), defined('F', 'q', 'p+1'), ...chain],
    );
    for (const x of [0.5, 1]) set(x);
    frames(5);
    expect([value('F', 'total'), value('F', 'c0'), replay.engine.runtime.scheduler.size]).toEqual([1.5, 100, 0]);
  });

  it('are compiled again only where an edit concerns them, and an edit sends nothing', () => {
    const { edit, machine, value, sent, mirror } = played(
      ...range(20).flatMap((at) => [fader(`G${at}`), defined(`G${at}`, 'own', 'x')]),
      defined('F', 'out', 'half(New.x+1)', { wires: [wire('osc')] }),
      userFunction('', 'half', 'a', 'a/2'),
    );
    const compiled = (...records: Parameters<typeof edit>[0]) => {
      const before = machine.units.compilations;
      edit(records);
      return machine.units.compilations - before;
    };
    expect(mirror.faults.value).toMatchObject([{ id: 'F.out', message: { en: 'Nothing here is called New.x.' } }]);
    expect([compiled(fader('New')), value('F', 'out'), mirror.faults.value]).toEqual([1, 0.5, []]);
    expect([compiled(fader('New', { rect: [1, 2, 3, 4] })), compiled(variable('G1', 'x'))]).toEqual([0, 1]);
    expect([compiled(userFunction('', 'half', 'a', 'a/4')), value('F', 'out')]).toEqual([1, 0.25]);
    expect([compiled(variable('New', 'x', { value: [1] })), value('F', 'out')]).toEqual([1, 0.5]);
    edit([fader('New', { name: 'Old' })]);
    expect([mirror.faults.value.length, sent()]).toEqual([1, []]);
  });

  it('have time, the page, MIDI clocks and chance, the same in each replay [LEM-27]', () => {
    const play = () =>
      played(
        page('Other', 1),
        defined('', 'all', '{time, current_interface, midi_clocks[0,1]}'),
        defined('', 'r', 'rand()'),
      );
    const [one, two] = [play(), play()];
    const drawn = ({ frames, value }: typeof one) => range(60).map(() => (frames(1), value('', 'r') as number));
    const numbers = drawn(one);
    expect([new Set(numbers.filter((each) => each >= 0 && each < 1)).size, drawn(two)]).toEqual([60, numbers]);
    one.tell({ type: 'page', page: 'Other' });
    one.feed('midi controller F8', 'midi controller FA', 'midi controller F8', 'midi controller F8');
    expect(rounded(one.value('', 'all'))).toEqual([1, 1, 2, 0]);
    one.edit([], ['.r', '.all']);
    one.pass(3_601_000);
    one.edit([defined('', 'now', 'round(time)')]);
    expect(one.value('', 'now')).toBe(2);
  });

  it('can be followed by an object for as long as it lasts', () => {
    const { surface, set, edit, machine } = played(fader('G'));
    const heard: unknown[] = [];
    surface.objects.get('G')!.follow('shown', 'round(F.x)', (...values) => heard.push(values));
    for (const x of [0.1, 0.2, 0.9]) set(x);
    edit([], ['G']);
    set(0);
    expect([heard, machine.units.faults]).toEqual([
      [
        [0, undefined],
        [1, 0],
      ],
      [],
    ]);
  });
});

it('trigger modes pick from the changes [LEM-27]', () => {
  const values = [0, 0.2, 0.7, 0.4, 0];
  const picked = (trigger: Trigger) => values.slice(1).filter((value, at) => fires(trigger, values[at]!, value));
  expect((['any', 'up', 'down', 'both', 'rise', 'fall', 'none'] as const).map(picked)).toEqual([
    [0.2, 0.7, 0.4, 0],
    [0.2],
    [0],
    [0.2, 0],
    [0.2, 0.7],
    [0.4, 0],
    [],
  ]);
  expect([fires('up', [1, 0], [1, 1]), fires('down', [1, 0], [1, 1])]).toEqual([true, false]);
});

it.each(
  [
    ['x = 1\nx = 2;', '“;” is missing after 1', '1'],
    ['x = (1;', '“)” is missing after 1', '1'],
    ["x = 'abc;", "This text lacks its closing '.", "'"],
    ['x = 1 # 2;', '# means nothing here.', '#'],
    ['break;', 'break belongs in a loop.', 'break'],
    ['time = 1;', 'Only a variable can be set.', 'time'],
    ['clamp(1);', 'It is called as clamp(a, min, max).', 'clamp'],
    ['constructor(1);', 'There is no function constructor.', 'constructor'],
    ['x = F.toString;', 'Nothing here is called F.toString.', 'F.toString'],
    [`x = ${'('.repeat(5000)};`, 'This is nested too deeply.', '('],
    [`x = 1${'+1'.repeat(5000)};`, 'This is nested too deeply.', '+'],
  ].map(([source, message, marked]) => ({ source: source!, message, marked })),
)('an error is placed: $message [LEM-32]', ({ source, message, marked }) => {
  const faults = faultsOf(playSurface(fader('F'), script('F', 's', source)).surface.tree);
  expect(faults.map((each) => [each.path, each.message.en, source.slice(each.from, each.to)])).toEqual([
    ['F.s', message, marked],
  ]);
});
