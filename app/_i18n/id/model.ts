import type * as en from '../en/model';

export const model: typeof en.model = {
  about:
    '{count} bagian. Seret untuk memutar, seret kanan untuk menggeser, gulir untuk memperbesar, klik untuk membuka elemen.',
  colourBy: 'Warnai menurut',
  by: { ratio: 'Rasio', review: 'Tinjauan' },
  legend: 'Warna',
  fails: 'Gagal',
  incomplete: 'Diperiksa sebagian',
  notChecked: 'Tidak diperiksa',
  elements: 'Elemen dalam model',
  show: 'Tampilkan {name}',
  empty:
    'Belum ada yang memiliki bentuk. Tambahkan lantai, gelagar, bangunan bawah, atau gedung. Hasil yang tersimpan tanpa bentuk mendapatkannya pada perubahan berikutnya.',
  noGraphics: 'Peramban ini tidak dapat menggambar 3D. Daftarnya tetap menuju tiap elemen.',
  omitted: 'Tidak termasuk:',
};

export const quantities: typeof en.quantities = {
  about: 'Kuantitas bersih dari model, tanpa sisa bahan, bekisting, dan galian.',
  show: 'Tampilkan',
  tabs: { bill: 'Rekapitulasi', elements: 'Per elemen', bars: 'Daftar tulangan' },
  addPrices: 'Tambah harga satuan',
  editPrices: 'Harga satuan',
  item: 'Pekerjaan',
  grade: 'Mutu atau ukuran',
  amount: 'Kuantitas',
  unit: 'Satuan',
  price: 'Harga satuan, Rp',
  cost: 'Biaya, Rp',
  noPrice: 'Tanpa harga',
  direct: 'Biaya langsung',
  overhead: 'Biaya umum dan keuntungan',
  tax: 'Pajak',
  total: 'Total',
  partial: 'Total, belum lengkap',
  unpriced: '{count} pekerjaan belum memiliki harga, sehingga totalnya terlalu rendah.',
  unused: 'Tidak ada yang bermutu seperti harga ini: {prices}.',
  notes: 'Anggapan dan yang tidak dihitung',
  mark: 'Kode',
  bars: 'Tulangan',
  shape: 'Bentuk',
  diameter: 'Ukuran',
  fy: 'fy, MPa',
  count: 'Jumlah',
  length: 'Panjang, m',
  mass: 'Berat, kg',
  aboutBars:
    'Tulangan rencana beserta kaitnya, dan lewatan 40 diameter tiap 12 m. Ini perkiraan, bukan daftar untuk pembengkokan.',
};
