import { expect, it } from 'vitest';
import { script, userFunction } from '../../../../tests/support/surface-code';
import { surfaceRecords, variable, widget } from '../../../../tests/support/surfaces';
import { SurfaceTree } from '../tree';
import { parametersProblem } from './compiler';
import { nameProblem } from './edits';
import { piecesOf } from './faults';
import { syntaxOf } from './syntax';

const action = script('A', 'action', '', { parameters: 'given' });
const tree = new SurfaceTree(
  surfaceRecords(
    ...['A', 'B'].map((name) => widget(name, 'fader', [0, 0, 10, 10])),
    ...[variable('B', 'gain'), userFunction('', 'abs', 'mine', '1'), action],
  ),
);
const syntax = syntaxOf(
  tree,
  () => piecesOf(action)[0]!,
  () => [],
);
const offered = (before: string) =>
  syntax.complete!(before).map(({ name, parameters }) => (parameters ? `${name}(${parameters})` : name));

it('completes the names in reach, and after a dot those of that object', () => {
  const all = offered('decl one = 1, two;\n');
  expect(all).toEqual(
    expect.arrayContaining(['one', 'two', 'given', 'x', 'B', 'time', 'abs(mine)', 'clamp(a, min, max)', 'while']),
  );
  expect(all.filter((name) => ['gain', 'abs(a)'].includes(name))).toEqual([]);
  expect(offered('x = B.')).toEqual(expect.arrayContaining(['gain', 'x']));
  expect(offered('x = 0.')).toEqual([]);
});

it('marks each unknown name where it stands [LEM-32]', () =>
  expect(syntax.diagnose('x = given;\ny = B.gian;', [])).toMatchObject([
    { line: 2, from: 11, to: 12 },
    { line: 2, from: 15, to: 21 },
  ]));

it('refuses names that code could not use', () => {
  expect(['level', 'x', 'gain', '2nd', 'if', ''].filter((name) => !nameProblem(tree, 'B', name))).toEqual(['level']);
  expect(['', 'a, b', 'a, a', 'a b'].filter((list) => !parametersProblem(list))).toEqual(['', 'a, b']);
});
