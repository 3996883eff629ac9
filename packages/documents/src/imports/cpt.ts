import { fill, text } from '@bentang/sheet';
import { logHeadings, readLog, type Log } from './log';
import type { Numbers } from './numbers';
import { optionsOf, quote, refuse, type Reading } from './reading';
import type { Row, Source } from './source';
import { cellAt, findTable, type Column } from './table';
import { factorOf, rounded } from './units';

const message = {
  missing: text(
    'No header names a depth and a cone resistance. Head the columns "Depth (m)", "qc (MPa)" and "fs (kPa)", with your units.',
    'Tidak ada judul kolom kedalaman dan perlawanan konus. Beri judul "Kedalaman (m)", "qc (kg/cm2)" dan "fs (kg/cm2)", sesuai satuannya.',
  ),
  unit: text('Unit of "{heading}"', 'Satuan "{heading}"'),
  noUnit: text('"{heading}" has no unit. Choose it.', '"{heading}" tidak bersatuan. Pilih satuannya.'),
  notPressure: text(
    '"{heading}" is in "{unit}", which is not a pressure such as kg/cm2, kPa or MPa.',
    '"{heading}" bersatuan "{unit}", yang bukan satuan tekanan seperti kg/cm2, kPa, atau MPa.',
  ),
  converted: text('"{heading}" is read in {unit}.', '"{heading}" dibaca dalam {unit}.'),
  range: text(
    'Row {line}, {heading}: "{cell}" gives {value} kPa, outside 0 to {most} kPa. Check the unit.',
    'Baris {line}, {heading}: "{cell}" menghasilkan {value} kPa, di luar 0 hingga {most} kPa. Periksa satuannya.',
  ),
  ratio: text(
    'Sleeve friction is qc times the friction ratio in %.',
    'Hambatan lekat adalah qc dikali rasio gesekan dalam %.',
  ),
  noSleeve: text(
    'No column gives the sleeve friction (fs) or the friction ratio (Rf), so fs is 0.',
    'Tidak ada kolom hambatan setempat (fs) atau rasio gesekan (Rf), sehingga fs diisi 0.',
  ),
};

const headings = {
  ...logHeadings,
  qc: [
    /^qc$/,
    /^(nilai|perlawanan|tahanan|hambatan|tekanan)?(penetrasi)?([ck]onus|ujung)(qc)?$|^(cone|tip)(resistance)?(qc)?$|^qc/,
    /^(pk|hk|cw)$/,
  ],
  fs: [
    /^(fs|lf)$/,
    /^(sleeve|local)(friction|resistance)?(fs)?$|^(hambatan|gesekan|geseran|friksi)(setempat|lokal)(fs)?$|^fs/,
    /^(hambatan(lekat|pelekat)|friction|hs)(fs)?$/,
  ],
  ratio: [/^(rf|fr|frictionratio|rasio(gesekan|friksi))(rf|fr)?$/],
};

const MOST = { qc: 100_000, fs: 3000 };

/** In kPa. */
export function readCpt(source: Source, reading: Reading): Log<{ qc: number; fs: number }> {
  const table = findTable(
    source,
    {
      headings,
      suffices: (has) => (has('depth') || (has('from') && has('to'))) && has('qc'),
      bare: ['depth', 'qc', 'fs'],
      missing: message.missing,
    },
    reading,
  );
  const { qc = refuse(message.missing), fs, ratio } = table.columns;
  const unitOf = (role: string, { heading, unit }: Column): string | undefined =>
    unit ?? reading.ask(`unit.${role}`, fill(message.unit, { heading }), optionsOf(['kg/cm2', 'MPa', 'kPa', 't/m2']));
  const units = { qc: unitOf('qc', qc), fs: fs && unitOf('fs', fs) };

  const pressure = (role: 'qc' | 'fs', column: Column): ((row: Row, numbers: Numbers) => number) => {
    const { heading } = column;
    const unit = units[role] ?? refuse(message.noUnit, { heading });
    const factor = factorOf(unit, 'pressure') ?? refuse(message.notPressure, { heading, unit });
    reading.note(message.converted, { heading, unit });
    return (row, numbers) => {
      const cell = cellAt(row, column);
      // A sondir stops at the limit of its gauge, written >250.
      const given = typeof cell === 'string' ? cell.replace(/^> ?/, '') : cell;
      const value = rounded(numbers.read(row, column, given, MOST[role] / factor) * factor);
      if (value >= 0 && value <= MOST[role]) return value;
      return refuse(message.range, { line: row.line, heading, cell: quote(cell), value, most: MOST[role] });
    };
  };
  const [cone, sleeve] = [pressure('qc', qc), fs && pressure('fs', fs)];
  if (!fs) reading[ratio ? 'note' : 'warn'](ratio ? message.ratio : message.noSleeve);
  const read = (row: Row, numbers: Numbers): { qc: number; fs: number } => {
    const tip = cone(row, numbers);
    const share = !sleeve && ratio ? numbers.read(row, ratio, String(cellAt(row, ratio)).replace(/ ?%$/, ''), 100) : 0;
    return { qc: tip, fs: sleeve?.(row, numbers) ?? rounded((tip * share) / 100) };
  };
  return readLog(table, { columns: [qc, fs], length: 0, read }, reading);
}
