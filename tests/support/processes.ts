import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './machine';

const PATIENCE_MS = 15_000;
export const TACTUS = join(ROOT, 'cli/tactus.js');

export async function until<T>(what: string, probe: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(15)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export class Running {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  readonly exited: Promise<number | null>;

  constructor(program: string, args: readonly string[], options: SpawnOptions) {
    this.child = spawn(program, args, options);
    this.child.stdout?.on('data', (chunk) => (this.stdout += chunk));
    this.child.stderr?.on('data', (chunk) => (this.stderr += chunk));
    this.exited = once(this.child, 'close').then(([status]) => status);
  }

  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    return until(`${pattern}`, () => {
      const match = pattern.exec(this.stdout);
      if (!match && this.child.exitCode !== null)
        throw new Error(`It ended before printing ${pattern}: ${this.stderr}`);
      return match;
    });
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Below the range that systems hand out to clients, in a slice of this worker's own, so that no two tests race. */
let nextPort = 11_000 + (Number(process.env.TEST_PARALLEL_INDEX ?? process.env.VITEST_POOL_ID ?? 0) % 40) * 500;

/** A loopback port that is free for both UDP and TCP. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = nextPort++;
    const [udp, tcp] = [createSocket('udp4'), createServer()];
    const results = await Promise.allSettled([
      once(udp.bind(port, '127.0.0.1'), 'listening'),
      once(tcp.listen(port, '127.0.0.1'), 'listening'),
    ]);
    await Promise.all([new Promise<void>((done) => udp.close(done)), new Promise((done) => tcp.close(done))]);
    if (results.every((result) => result.status === 'fulfilled')) return port;
  }
}

/** A temporary folder and the processes started for one test. Disposing it ends exactly those. */
export class Scratch {
  readonly folder = mkdtempSync(join(tmpdir(), 'tactus-'));
  /** With no display, so that no test can press a key on the developer's own desktop. */
  readonly env: NodeJS.ProcessEnv = { ...process.env, TACTUS_HOME: join(this.folder, 'home'), DISPLAY: '' };
  readonly #cleanups: (() => unknown)[] = [];

  path(name: string): string {
    return join(this.folder, name);
  }

  defer(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  start(program: string, args: readonly (string | number)[], options: SpawnOptions = {}): Running {
    const running = new Running(program, args.map(String), { env: this.env, cwd: ROOT, ...options });
    this.defer(() => running.stop());
    return running;
  }

  /** Runs a program to its end. */
  async run(
    program: string,
    args: readonly (string | number)[],
    input: string | Uint8Array = '',
    options: SpawnOptions = {},
  ): Promise<{ status: number | null; stdout: string; stderr: string }> {
    const running = this.start(program, args, options);
    running.child.stdin?.on('error', () => undefined).end(input);
    return { status: await running.exited, stdout: running.stdout, stderr: running.stderr };
  }

  tactus(args: readonly (string | number)[], input?: string | Uint8Array): ReturnType<Scratch['run']> {
    return this.run(process.execPath, [TACTUS, ...args], input);
  }

  /** Starts `tactus` or `tactus run`, and waits until it is ready. */
  async serve(args: readonly (string | number)[]): Promise<Running & { link: string }> {
    const running = this.start(process.execPath, [TACTUS, ...args]);
    return Object.assign(running, { link: (await running.waitFor(/^Tactus is ready: (.*)$/m))[1]! });
  }

  async dispose(): Promise<void> {
    for (const cleanup of this.#cleanups.reverse()) await cleanup();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
