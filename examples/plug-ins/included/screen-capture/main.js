const notebook = tactus.service('notebooks');

for (const goal of ['clipboard', 'file']) tactus.command(goal, () => notebook.captureScreen(goal));
