const notebook = tactus.service('notebooks');

for (const format of ['pdf', 'svg', 'png']) tactus.command(format, () => notebook.export(format));
