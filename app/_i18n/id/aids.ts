import type { aids as en } from '../en/aids';

export const aids: typeof en = {
  waiting: 'Menunggu giliran…',
  running: 'Menghitung…',
  progress: 'Menghitung: {done, number} dari paling banyak {total, number}',
  stop: 'Hentikan',
  cancelled: 'Dihentikan. Tidak ada yang diubah.',
  failures: {
    input: 'Masukan ini tidak dapat dikaji.',
    time: 'Dihentikan pada batas waktu. Kurangi variabelnya atau persempit rentangnya.',
    memory: 'Dihentikan pada batas memori. Kurangi permintaannya, atau gunakan model yang lebih kecil.',
    lost: 'Server terputus dua kali saat mengerjakan ini. Mulai lagi.',
    fault: 'Terjadi kesalahan di server. Tidak ada yang diubah.',
  },
};
