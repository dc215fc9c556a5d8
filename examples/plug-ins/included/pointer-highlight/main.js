const notebook = tactus.service('notebooks');
let isOn = false;

const show = () => notebook.highlightPointer(isOn ? tactus.settings() : null);

tactus.command('toggle', () => {
  isOn = !isOn;
  show();
});
tactus.on('settings', show);
tactus.on('stop', () => notebook.highlightPointer(null));
