import { text } from '@bentang/sheet';
import type { loads2016, seismic } from '@bentang/standards';
import { group, number, setting } from '../fields';

export const combinations = group(text('Combinations, SNI 1725:2016', 'Kombinasi, SNI 1725:2016'), {
  importance: setting<seismic.Importance>(
    text('Importance', 'Kepentingan'),
    {
      essential: text('Essential', 'Penting'),
      critical: text('Critical', 'Sangat penting'),
      other: text('Other', 'Lainnya'),
    },
    text(
      'Sets R, and the traffic taken with an earthquake: 0.5 if critical, 0.3 if essential, else none.',
      'Menentukan R dan lalu lintas saat gempa: 0,5 bila sangat penting, 0,3 bila penting, selain itu nol.',
    ),
  ),
  modifier: number('eta', '-', text('Load modifier', 'Faktor pengubah respons'), {
    min: 0.95,
    max: 1.2,
    initial: 1,
    optional: true,
    help: text(
      'For ductility, redundancy and importance, in Kuat I to V.',
      'Untuk daktilitas, redundansi, dan kepentingan, pada Kuat I sampai V.',
    ),
  }),
  superimposed: setting(
    text('Superimposed load', 'Beban mati tambahan'),
    { general: text('General, 2.0', 'Umum, 2,0'), controlled: text('Controlled, 1.4', 'Terawasi, 1,4') },
    text(
      'Controlled only where the authority keeps it from growing.',
      'Terawasi hanya bila instansi berwenang mencegah beban ini bertambah.',
    ),
  ),
  extremePermanent: setting(text('Permanent loads in Ekstrem I', 'Beban tetap pada Ekstrem I'), {
    factored: text('Factored', 'Terfaktor'),
    unfactored: text('At 1.0', 'Faktor 1,0'),
  }),
  flood: setting<loads2016.FloodRule>(
    text('Factor on stream loads', 'Faktor beban arus'),
    {
      table: text('1.0, Table 1', '1,0, Tabel 1'),
      major: text('2.0, major bridge', '2,0, jembatan besar'),
      permanent: text('1.5, permanent', '1,5, permanen'),
      culvert: text('1.0, culvert', '1,0, gorong-gorong'),
      temporary: text('1.5, temporary', '1,5, sementara'),
    },
    text(
      'For a substructure. The table of combinations and the clause on floods differ.',
      'Untuk bangunan bawah. Tabel kombinasi dan pasal banjir berbeda.',
    ),
  ),
  friction: setting(
    text('Factor on bearing friction', 'Faktor gesekan perletakan'),
    {
      table: text('1.0, Table 1', '1,0, Tabel 1'),
      clause: text('1.3 or 0.8, clause 10.1', '1,3 atau 0,8, pasal 10.1'),
    },
    text('For a substructure.', 'Untuk bangunan bawah.'),
  ),
  surcharge: setting(
    text('Traffic behind a wall', 'Lalu lintas di belakang dinding'),
    { '0.7': text('0.7 m of soil', 'Tanah 0,7 m'), '0.6': text('0.6 m of soil', 'Tanah 0,6 m') },
    text('For a substructure. 0.6 m is the value of 2005.', 'Untuk bangunan bawah. 0,6 m adalah nilai tahun 2005.'),
  ),
});
