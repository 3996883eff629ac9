import type { imports as en } from '../en/imports';

export const imports: typeof en = {
  open: 'Impor',
  title: 'Impor ke {name}',
  formats: { spt: 'Data SPT', cpt: 'Data sondir', forces: 'Gaya', s2k: 'Model SAP2000' },
  about: {
    spt: 'Kedalaman dan nilai N, beserta jenis tanah bila ada. CSV atau xlsx, hingga {megabytes} MB. Tabel yang ditampilkan akan diganti.',
    cpt: 'Kedalaman, perlawanan konus, dan hambatan lekat. CSV atau xlsx, hingga {megabytes} MB. Tabel yang ditampilkan akan diganti.',
    forces:
      'Gaya batang atau reaksi tumpuan dari SAP2000 atau ETABS. CSV atau xlsx, hingga {megabytes} MB. Masukan yang ditampilkan akan diganti.',
    s2k: 'Berkas teks .s2k, hingga {megabytes} MB. Seluruh rangka akan diganti.',
  },
  into: 'Yang diimpor',
  file: 'Berkas',
  paste: 'Atau tempel tabel di sini',
  clipboard: 'papan klip',
  unreadable: 'Berkas tidak dapat dibaca. Pilih sekali lagi.',
  choose: 'Pilih…',
  chosen: '{count, number} dari {of, number}',
  find: 'Cari',
  all: 'Semua',
  none: 'Kosongkan',
  more: 'dan {count, number} lagi',
  replaced: 'Tabel yang diganti',
  values: 'Nilai',
  emptied: 'Dikosongkan: {names}.',
  how: 'Cara {name} dibaca',
  apply: 'Impor',
  remark: '{what} diimpor dari {name}.',
  done: 'Diimpor dari {name}. Urungkan untuk membatalkan seluruhnya.',
};
