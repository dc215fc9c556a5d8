import { expect, it } from 'vitest';
import { problemsIn } from './import-rules';

it.each([
  ['src/lib/engine/a.ts', "import { x } from '../mapping/rows';", 'may not import from src/lib/mapping/'],
  [
    'src/lib/study/a.ts',
    "import {\n  x,\n  type Y,\n} from '../mapping/rows';",
    'may not import from src/lib/mapping/',
  ],
  ['src/lib/mapping/a.ts', "const a = await import('../devices/synth');", 'must run in plain Node'],
  ['src/lib/mapping/a.ts', 'window.alert(1);', 'must run in plain Node'],
  ['src/routes/A.svelte', "  import * as Y from 'yjs';", 'only src/lib/store/'],
  ['src/lib/engine/a.ts', "import 'node:fs';", 'only bridge/ and cli/'],
  ['bridge/a.ts', "export { x } from '../src/lib/engine/engine';", 'no feature logic'],
  ['src/lib/misc/a.ts', '', 'has no place'],
])('objects to %s with %j', (file, source, problem) => {
  expect(problemsIn(file, source)).toEqual([expect.stringContaining(problem)]);
});

it('accepts imports that point down, and types from the browser’s side', () => {
  expect(
    problemsIn('src/lib/mapping/a.ts', "import { x } from '../store';\nimport type { Y } from '../devices/synth';"),
  ).toEqual([]);
});
