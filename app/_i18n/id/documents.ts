import type { documents as en } from '../en/documents';

export const documents: typeof en = {
  open: 'Ekspor',
  title: 'Ekspor dokumen',
  ofLive: 'Dari desain terkini. Dokumen ditandai sebagai draf.',
  ofVersion: 'Dari versi {number}. Dokumen ditandai sebagai draf hingga versi itu diterbitkan.',
  ofRevision: 'Dari revisi {revision}.',
  format: 'Format',
  formats: {
    pdf: 'Laporan perhitungan (PDF)',
    docx: 'Laporan perhitungan (Word)',
    xlsx: 'Buku kerja dengan rumus aktif (Excel)',
    dxf: 'Gambar (DXF)',
    ifc: 'Model (IFC 4.3)',
  },
  language: 'Bahasa',
  depth: 'Isi',
  full: 'Lengkap',
  summary: 'Ringkasan',
  elements: 'Elemen',
  all: 'Semua',
  chosen: 'Pilihan',
  unsaved: 'Suntingan terakhir Anda belum sampai ke server.',
  make: 'Ekspor',
  stages: {
    waiting: 'Menunggu giliran…',
    gathering: 'Mengumpulkan hasil dan persetujuan…',
    writing: 'Menulis dokumen…',
    done: 'Selesai.',
    failed: 'Dokumen tidak dapat dibuat. Coba lagi, atau dengan elemen yang lebih sedikit.',
  },
  download: 'Unduh {name}',
};
