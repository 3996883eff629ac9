import { text } from '@bentang/sheet';

export const words = {
  reset: {
    subject: text('Reset your Bentang password', 'Atur ulang kata sandi Bentang Anda'),
    offer: text(
      'Choose a new password at this link. It works once, within {hours} hour.',
      'Pilih kata sandi baru melalui tautan ini. Tautan berlaku sekali, dalam {hours} jam.',
    ),
    provider: text(
      'Your account has no password: you sign in with {provider}.',
      'Akun Anda tidak memiliki kata sandi: Anda masuk dengan {provider}.',
    ),
    otherwise: text(
      'If you did not ask for this, ignore it. Nothing has changed.',
      'Jika Anda tidak memintanya, abaikan pesan ini. Tidak ada yang berubah.',
    ),
  },
  confirm: {
    subject: text('Confirm your email for Bentang', 'Konfirmasikan email Anda untuk Bentang'),
    offer: text(
      'Confirm at this link that the address is yours, so that owners can add you to their projects. It works once, within {hours} hours.',
      'Konfirmasikan melalui tautan ini bahwa alamat ini milik Anda, agar pemilik proyek dapat menambahkan Anda. Tautan berlaku sekali, dalam {hours} jam.',
    ),
    otherwise: text(
      'If you did not create this account, do not pass the link on. To take the account over, reset its password:',
      'Jika bukan Anda yang membuat akun ini, jangan teruskan tautannya. Untuk mengambil alih akun, atur ulang kata sandinya:',
    ),
  },
  changed: {
    subject: text('Your Bentang password was changed', 'Kata sandi Bentang Anda telah diubah'),
    news: text(
      'Your password was changed, and your other sessions have ended. If that was not you, reset it now:',
      'Kata sandi Anda telah diubah, dan sesi Anda yang lain telah diakhiri. Jika bukan Anda yang mengubahnya, segera atur ulang:',
    ),
  },
  invitation: {
    subject: text('{inviter} invites you to “{project}”', '{inviter} mengundang Anda ke “{project}”'),
    offer: text(
      '{inviter} invites you to the project “{project}” on Bentang, as {role}.',
      '{inviter} mengundang Anda ke proyek “{project}” di Bentang, sebagai {role}.',
    ),
    terms: text(
      'The link is for this address alone, so do not pass it on. It works once, until {date} UTC.',
      'Tautan ini hanya untuk alamat ini, jadi jangan diteruskan. Tautan berlaku sekali, sampai {date} UTC.',
    ),
  },
  roles: {
    owner: text('owner', 'pemilik'),
    designer: text('designer', 'perencana'),
    reviewer: text('reviewer', 'peninjau'),
    viewer: text('viewer', 'pengamat'),
  },
  notices: {
    joined: text('{actor} added you to “{project}”', '{actor} menambahkan Anda ke “{project}”'),
    mentioned: text('{actor} mentioned you in “{project}”', '{actor} menyebut Anda di “{project}”'),
    'review-requested': text(
      '{actor} asks you to review version {version} of “{project}”',
      '{actor} meminta Anda meninjau versi {version} dari “{project}”',
    ),
  },
  turnOff: text(
    'You can turn these emails off on your account page:',
    'Email seperti ini dapat dimatikan di halaman akun Anda:',
  ),
};
