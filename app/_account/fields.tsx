import { useMutation } from '@tanstack/react-query';
import { signIn } from 'next-auth/react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { Button } from '../_ui/button';
import { TextField } from '../_ui/form';
import { ErrorNotice } from '../_ui/notice';

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      label={label}
      hint={t('passwordHint', { min: LIMITS.passwordMin })}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={LIMITS.passwordMin}
      maxLength={LIMITS.passwordMax}
    />
  );
}

export function ProviderButton({ name, destination }: { name: string | undefined; destination: string }): ReactNode {
  const t = useTranslations('access');
  const leave = useMutation({ mutationFn: () => signIn('oidc', { callbackUrl: destination }) });
  if (!name) return null;
  return (
    <>
      <Button className="h-8 min-w-0" disabled={leave.isPending} onClick={() => leave.mutate()}>
        <span className="truncate">{t('continueWith', { name })}</span>
      </Button>
      <ErrorNotice error={leave.error} />
      <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        {t('or')}
      </p>
    </>
  );
}
