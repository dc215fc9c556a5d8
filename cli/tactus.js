#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../dist-cli/main.js', import.meta.url);
if (existsSync(built)) await import(built.href);
else {
  console.error('tactus: This checkout has not been built yet. Run "npm run build", or "npm start".');
  process.exitCode = 1;
}
