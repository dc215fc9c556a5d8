import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from '../tests/support/machine';

process.exitCode = existsSync(findBrowser() ?? chromium.executablePath()) ? 0 : 1;
