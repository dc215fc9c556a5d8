import { text } from '../../base/text';

export const pdfFaults = {
  locked: text('It is locked with a password.', 'Sie ist mit einem Passwort geschützt.'),
  damaged: text('It is a damaged PDF file.', 'Sie ist eine beschädigte PDF-Datei.'),
  cutOff: text(
    'It is a damaged PDF file: its end is missing, as after a download that broke off.',
    'Sie ist eine beschädigte PDF-Datei: Ihr Ende fehlt, etwa nach einem abgebrochenen Download.',
  ),
};
