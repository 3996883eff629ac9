import { text, type Text } from '@bentang/sheet';
import { refuse } from './reading';

const notText = text(
  'This is not a text file or an .xlsx workbook. Save it as CSV or .xlsx.',
  'Ini bukan berkas teks atau buku kerja .xlsx. Simpan sebagai CSV atau .xlsx.',
);

const guessed = text(
  'The file is not in Unicode, so Windows-1252 is assumed. If names look wrong, save it as UTF-8.',
  'Berkas bukan Unicode, sehingga dianggap Windows-1252. Bila nama tampak salah, simpan sebagai UTF-8.',
);
const damaged = text(
  'Some bytes are not UTF-8, and are shown as \ufffd.',
  'Sebagian bita bukan UTF-8, dan ditampilkan sebagai \ufffd.',
);

interface Decoded {
  readonly content: string;
  readonly encoding: string;
  readonly doubt?: Text;
}

/** Bytes 0x80 to 0x9F, which Node's own decoder reads as control characters. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** Without a byte-order mark, UTF-16 shows by the zero half of each Latin letter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const start = bytes.subarray(0, 400);
  const mostlyZero = (half: number): boolean =>
    start.filter((byte, i) => byte === 0 && i % 2 === half).length > start.length / 4;
  return mostlyZero(1) ? 'UTF-16LE' : mostlyZero(0) ? 'UTF-16BE' : undefined;
}

function decoded(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { content: new TextDecoder(wide).decode(bytes), encoding: wide };
  const unicode = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const faults = unicode.split('\ufffd').length - 1;
  // A stray byte among sound UTF-8 letters does not make a code page of the file.
  if (faults === 0 || unicode.replace(/[\p{ASCII}\ufffd]+/gu, '').length > faults)
    return { content: unicode, encoding: 'UTF-8', doubt: faults > 0 ? damaged : undefined };
  const content = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252.charAt(letter.charCodeAt(0) - 0x80));
  return { content, encoding: 'Windows-1252', doubt: guessed };
}

/** Text with plain line ends, and without the invisible characters that copying brings along. */
export function decode(bytes: Uint8Array): Decoded {
  const { content, ...how } = decoded(bytes);
  if (content.includes('\0')) refuse(notText);
  return {
    ...how,
    content: content
      .replace(/(?<!\r)\r+\n|\r/g, '\n')
      .replace(/(?!\u200d\p{So})\p{Cf}/gu, '')
      .replaceAll('\x1a', ''),
  };
}
