import type { access as en } from '../en/access';

export const access: typeof en = {
  title: 'Akun Anda',
  forgot: 'Lupa kata sandi?',
  continueWith: 'Lanjutkan dengan {name}',
  or: 'atau',
  askForInvitation: 'Mintalah undangan kepada pemilik proyek.',
  invitedWithAccount: 'Masuk untuk melihat undangan Anda. Tautan ini tidak lagi dapat dipakai untuk membuat akun.',
  denials: {
    wrong: 'Email atau kata sandi salah.',
    throttled: 'Terlalu banyak percobaan. Tunggu 15 menit, atau atur ulang kata sandi Anda.',
    unverified: 'Penyedia identitas Anda belum mengonfirmasi email Anda, sehingga Anda tidak dapat masuk melaluinya.',
    'not-invited': 'Anda belum memiliki akun di sini. Mintalah undangan kepada pemilik proyek.',
    'other-identity':
      'Akun dengan email Anda terhubung ke pengguna lain di penyedia identitas Anda. Hubungi pengelola server ini.',
    failed: 'Tidak berhasil masuk. Coba lagi sebentar lagi.',
  },
  reset: {
    title: 'Atur ulang kata sandi',
    send: 'Kirimi saya tautan',
    sent: 'Jika {email} memiliki akun, tautan sedang dikirim ke sana. Tautan berlaku satu jam.',
    askOperator: 'Server ini tidak mengirim email. Mintalah kata sandi baru kepada pengelolanya.',
    back: 'Kembali ke halaman masuk',
    choose: 'Pilih kata sandi baru',
    set: 'Simpan kata sandi',
    again: 'Minta tautan baru',
  },
  confirm: {
    signInFirst: 'Masuk untuk mengonfirmasi email Anda.',
    offer: 'Konfirmasikan bahwa {email} adalah alamat Anda.',
    act: 'Konfirmasi',
    done: '{email} sudah dikonfirmasi. Pemilik proyek kini dapat menambahkan Anda.',
  },
  address: {
    title: 'Email',
    proved: 'Terkonfirmasi',
    unproved: 'Belum dikonfirmasi',
    unprovedMember: 'Email belum dikonfirmasi',
    limits:
      'Sebelum dikonfirmasi, Anda hanya dapat bergabung ke proyek melalui undangan, dan tidak menerima notifikasi lewat email.',
    askOperator: 'Pengelola server ini dapat mengonfirmasinya.',
    send: 'Kirim tautan konfirmasi',
    sent: 'Tautan sedang dikirim, dan berlaku satu hari.',
  },
  notices: {
    title: 'Notifikasi',
    byMail: 'Kirimi saya email saat saya disebut, diminta meninjau, atau ditambahkan ke proyek',
    noMail: 'Notifikasi muncul di kotak masuk Anda di sini. Server ini tidak mengirim email.',
  },
  password: {
    title: 'Kata sandi',
    about: 'Kata sandi baru mengakhiri sesi Anda di semua tempat lain.',
    none: 'Anda masuk melalui penyedia identitas, dan tidak memiliki kata sandi di sini.',
    current: 'Kata sandi saat ini',
    new: 'Kata sandi baru',
    change: 'Ubah kata sandi',
    changed: 'Kata sandi Anda sudah diubah, dan sesi Anda yang lain sudah berakhir.',
  },
  invite: {
    byMail: 'Kirim undangan lewat email',
    byLink: 'Buat tautan di bawah, lalu kirimkan sendiri kepadanya.',
    sent: 'Undangan sedang dikirim ke {email}.',
    unused: '{role}, dikirim ke {email}, sampai',
  },
};
