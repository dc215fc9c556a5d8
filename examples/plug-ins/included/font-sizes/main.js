const notebook = tactus.service('notebooks');
const say = (en, de) => (tactus.language() === 'de' ? de : en);
let typed = '';

function ask(...remarks) {
  tactus.panel('factor', [
    {
      type: 'input',
      text: say('Multiply each font size by', 'Jede Schriftgröße multiplizieren mit'),
      value: typed,
      command: 'type',
    },
    ...remarks,
    { type: 'button', text: say('Rescale', 'Skalieren'), command: 'apply' },
  ]);
  tactus.dialog('factor');
}

tactus.command('ask', () => {
  typed = String(tactus.settings().factor);
  ask();
});
tactus.command('type', (words = '') => (typed = String(words)));

tactus.command('apply', () => {
  const factor = Number(typed.replace(',', '.'));
  if (!(factor >= 0.01 && factor <= 100))
    return ask(say('Give a number from 0.01 to 100.', 'Gib eine Zahl von 0,01 bis 100 an.'));
  notebook.scaleFonts('all', factor);
  tactus.dialog();
});

tactus.command('scale', (factor = tactus.settings().factor) => notebook.scaleFonts('all', factor));
