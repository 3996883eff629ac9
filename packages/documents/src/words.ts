import { fill, text, type Language, type Text } from '@bentang/sheet';
import { releaseOf, type Source } from './source';

/** A table's headings are parted by `|`. */
const WORDS = {
  report: text('Calculation report', 'Laporan perhitungan'),
  summaryReport: text('Summary of a calculation report', 'Ringkasan laporan perhitungan'),
  contents: text('Contents', 'Daftar isi'),
  draft: text('DRAFT', 'DRAF'),
  liveDraft: text('DRAFT, not a submitted version', 'DRAF, bukan versi yang diajukan'),
  versionDraft: text('DRAFT, version {number}, not released', 'DRAF, versi {number}, belum diterbitkan'),
  released: text('Revision {revision}, version {number}', 'Revisi {revision}, versi {number}'),
  status: text('Status'),
  result: text('Result', 'Hasil'),
  made: text('Made', 'Dibuat'),
  engine: text('Calculated by', 'Dihitung oleh'),
  inputsHash: text('Fingerprint of the inputs', 'Sidik masukan'),
  signedOff: text('Signed off by', 'Disahkan oleh'),
  extent: text('Extent', 'Cakupan'),
  partial: text(
    '{shown} of {all} elements. In the whole project: {tally}',
    '{shown} dari {all} elemen. Di seluruh proyek: {tally}',
  ),
  tally: text(
    '{checks} checks: {failing} fail, {notChecked} not checked.',
    '{checks} pemeriksaan: {failing} gagal, {notChecked} tidak diperiksa.',
  ),
  withoutResult: text('Elements without a result: {withoutResult}.', 'Elemen tanpa hasil: {withoutResult}.'),
  revisions: text('Revisions', 'Riwayat revisi'),
  revisionsHead: text('Revision|Version|Date|By|Description', 'Revisi|Versi|Tanggal|Oleh|Uraian'),
  basis: text('Design basis', 'Dasar perencanaan'),
  standards: text('Standards and sources cited', 'Standar dan sumber yang dirujuk'),
  summary: text('Summary', 'Ringkasan'),
  noResult: text('Elements without a result', 'Elemen tanpa hasil'),
  failing: text('Checks that fail', 'Pemeriksaan yang gagal'),
  notChecked: text('Checks that were not made', 'Pemeriksaan yang tidak dilakukan'),
  byElement: text('By element', 'Per elemen'),
  byElementHead: text(
    'Element|Checks|Fail|Not checked|Greatest ratio|Approved or accepted',
    'Elemen|Jumlah|Gagal|Tidak diperiksa|Rasio terbesar|Disetujui atau diterima',
  ),
  checksHead: text('Check|Demand|Capacity|Ratio|Verdict|Review', 'Pemeriksaan|Beban|Kapasitas|Rasio|Hasil|Tinjauan'),
  limits: text('Deviations and limits', 'Penyimpangan dan batasan'),
  deviations: text('Accepted deviations', 'Penyimpangan yang diterima'),
  deviationsHead: text('Check|Accepted by|Reason', 'Pemeriksaan|Diterima oleh|Alasan'),
  overrides: text('Overridden factors', 'Faktor yang diganti'),
  overridesHead: text('Factor|Standard|Used|Reason', 'Faktor|Standar|Dipakai|Alasan'),
  unconfirmed: text('Unconfirmed provisions', 'Ketentuan yang belum dikonfirmasi'),
  unconfirmedAbout: text(
    'These have not been confirmed against the text of their standard. They carry * where they are cited.',
    'Ketentuan ini belum dicocokkan dengan naskah standarnya, dan diberi tanda * saat dirujuk.',
  ),
  notCovered: text('Not covered', 'Tidak dicakup'),
  none: text('None.', 'Tidak ada.'),
  checks: text('Checks', 'Pemeriksaan'),
  inputs: text('Inputs', 'Masukan'),
  inputsHead: text('Input|Symbol|Value', 'Masukan|Simbol|Nilai'),
  assumed: text('assumed', 'asumsi'),
  linked: text('Values from other elements', 'Nilai dari elemen lain'),
  figures: text('Drawings and plots', 'Gambar dan grafik'),
  model: text('The model. Members that fail are red.', 'Model. Batang yang gagal berwarna merah.'),
  working: text('Calculation', 'Perhitungan'),
  general: text('General', 'Umum'),
  check: text('Check: {title}', 'Pemeriksaan: {title}'),
  governs: text('Of {count} cases, this governs: {location}', 'Dari {count} kasus, yang menentukan: {location}'),
  thatIs: text('that is', 'yaitu'),
  holds: text('holds', 'terpenuhi'),
  doesNotHold: text('does not hold', 'tidak terpenuhi'),
  overridden: text(
    'Overridden: the standard gives {standardValue}. {reason}',
    'Diganti: standar memberi {standardValue}. {reason}',
  ),
  empirical: text('Empirical formula, in {units}', 'Rumus empiris, dalam {units}'),
  pass: text('pass', 'aman'),
  fail: text('FAIL', 'GAGAL'),
  'not-applicable': text('not applicable', 'tidak berlaku'),
  'not-checked': text('NOT CHECKED', 'TIDAK DIPERIKSA'),
  open: text('Not reviewed', 'Belum ditinjau'),
  awaiting: text('Needs more approvals', 'Perlu persetujuan lain'),
  outdated: text('Changed since its review', 'Berubah sejak ditinjau'),
  approved: text('Approved by {by}, {at}', 'Disetujui oleh {by}, {at}'),
  accepted: text('Deviation accepted by {by}, {at}', 'Penyimpangan diterima oleh {by}, {at}'),
  'changes-requested': text('Changes requested by {by}, {at}', 'Perubahan diminta oleh {by}, {at}'),
  quantities: text('Quantities', 'Kuantitas'),
  quantitiesAbout: text(
    'Net quantities of the model, without waste, formwork or excavation.',
    'Kuantitas bersih dari model, tanpa sisa bahan, bekisting, dan galian.',
  ),
  billHead: text(
    'Item|Grade or size|Quantity|Unit|Unit price, Rp|Cost, Rp',
    'Pekerjaan|Mutu atau ukuran|Kuantitas|Satuan|Harga satuan, Rp|Biaya, Rp',
  ),
  direct: text('Direct cost', 'Biaya langsung'),
  overhead: text('Overhead and profit', 'Biaya umum dan keuntungan'),
  tax: text('Tax', 'Pajak'),
  total: text('Total'),
  unpriced: text(
    'Items without a price, which the total lacks: {count}.',
    'Pekerjaan tanpa harga, yang belum termasuk total: {count}.',
  ),
  omitted: text('Not counted: {name}. {reason}', 'Tidak dihitung: {name}. {reason}'),
  bars: text('Bar schedule', 'Daftar tulangan'),
  barsHead: text(
    'Element|Mark|Bars|Shape|Size, mm|Number|Length, m|Mass, kg',
    'Elemen|Kode|Tulangan|Bentuk|Ukuran, mm|Jumlah|Panjang, m|Berat, kg',
  ),
  noGlyph: text(
    'The font has no glyph for these characters, so their codes stand in their place: {list}',
    'Fon tidak memiliki glif untuk karakter berikut, sehingga diganti dengan kodenya: {list}',
  ),
  workbookAbout: text(
    'Change the blue cells. Grey cells are fixed: they came from a solver, a table or a choice. Each check follows the case that governed, so confirm a change in Bentang.',
    'Ubah sel biru. Sel abu-abu bernilai tetap: berasal dari penyelesai, tabel atau pilihan. Tiap pemeriksaan mengikuti kasus yang menentukan, jadi pastikan perubahan di Bentang.',
  ),
  workbookChanged: text(
    'Inputs have changed: this is no longer the calculation that was exported.',
    'Masukan telah berubah: ini bukan lagi perhitungan yang diekspor.',
  ),
  workbookChecksHead: text(
    'Element|Check|Demand|Capacity|Unit|Ratio|Verdict|Clause|Case or reason',
    'Elemen|Pemeriksaan|Beban|Kapasitas|Satuan|Rasio|Hasil|Pasal|Kasus atau alasan',
  ),
  workbookStepsHead: text(
    'Step|Symbol|Value|Unit|Source|Warning|Clause|In N, mm, s|As exported|Changed|Out of date',
    'Langkah|Simbol|Nilai|Satuan|Sumber|Peringatan|Pasal|Dalam N, mm, s|Saat diekspor|Berubah|Kedaluwarsa',
  ),
  input: text('Input', 'Masukan'),
  fixed: text('Fixed: {what}', 'Tetap: {what}'),
  choice: text('a choice', 'pilihan'),
  branch: text('Fixed branch: {what}', 'Cabang tetap: {what}'),
  otherBranch: text('The condition has turned', 'Syaratnya telah berubah'),
  stale: text('What it rests on has changed', 'Dasarnya telah berubah'),
  recalculate: text('RECALCULATE', 'HITUNG ULANG'),
} satisfies Record<string, Text>;

export type Say = (word: keyof typeof WORDS, values?: Parameters<typeof fill>[1]) => string;

export const sayIn =
  (language: Language): Say =>
  (word, values = {}) =>
    fill(WORDS[word], values)[language];

/** The same wherever it is read. */
export const timeOf = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;

export function statusOf(source: Source): string {
  const [say, release, number] = [sayIn(source.language), releaseOf(source), source.version];
  if (number === undefined) return say('liveDraft');
  return release ? say('released', { number, revision: release.revision }) : say('versionDraft', { number });
}
