import { text } from '@bentang/sheet';
import { refuse } from './reading';

const notText = text(
  'This is not a text file or an .xlsx workbook. Save it as CSV or .xlsx.',
  'Ini bukan berkas teks atau buku kerja .xlsx. Simpan sebagai CSV atau .xlsx.',
);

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

function decoded(bytes: Uint8Array): { content: string; encoding: string } {
  const wide = wideEncoding(bytes);
  if (wide) return { content: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { content: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
  } catch {
    const content = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252.charAt(letter.charCodeAt(0) - 0x80));
    return { content, encoding: 'Windows-1252' };
  }
}

/** Text with plain line ends, and without the invisible characters that copying brings along. */
export function decode(bytes: Uint8Array): { content: string; encoding: string } {
  const { content, encoding } = decoded(bytes);
  if (content.includes('\0')) refuse(notText);
  return {
    encoding,
    content: content
      .replace(/\r+\n|\r/g, '\n')
      .replace(/\p{Cf}/gu, '')
      .replaceAll('\x1a', ''),
  };
}
