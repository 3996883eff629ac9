import { useMutation } from '@tanstack/react-query';
import { LogOut, UserCog } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { decimalMarks } from '../_i18n/preferences';
import { usePreferences } from '../_i18n/provider';
import { useApi } from '../_lib/api';
import { Avatar } from '../_ui/avatar';
import { Menu, MenuChoices, MenuItem, MenuSeparator } from '../_ui/menu';
import { languageOptions } from './language-options';
import { SignOut } from './sign-out';

export function AccountMenu({ user }: { user: User }): ReactNode {
  const [t, words] = [useTranslations('account'), useTranslations('access')];
  const { language, mark, change } = usePreferences();
  const router = useRouter();
  // Mail follows the language too.
  const remember = useMutation(useApi().account.setPreferences.mutationOptions());
  const [leaving, setLeaving] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <button type="button" aria-label={t('menu')} className="flex rounded-full outline-offset-1">
            <Avatar person={user} />
          </button>
        }
      >
        <div className="px-2 py-1.5">
          <p className="truncate font-medium">{user.name}</p>
          <p className="truncate text-xs text-muted">{user.email}</p>
        </div>
        <MenuSeparator />
        <MenuChoices
          label={t('language')}
          value={language}
          options={languageOptions}
          onChange={(chosen) => {
            change({ language: chosen });
            remember.mutate({ language: chosen });
          }}
        />
        <MenuChoices
          label={t('numbers')}
          value={mark}
          options={decimalMarks.map((value) => ({ value, label: t(value === '.' ? 'point' : 'comma') }))}
          onChange={(chosen) => change({ mark: chosen })}
        />
        <MenuSeparator />
        <MenuItem icon={UserCog} onSelect={() => router.push('/account')}>
          {words('title')}
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={() => setLeaving(true)}>
          {t('signOut')}
        </MenuItem>
      </Menu>
      {leaving && <SignOut userId={user.id} onCancel={() => setLeaving(false)} />}
    </>
  );
}
