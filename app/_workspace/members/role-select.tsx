import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { roles, type Role } from '@/server/projects/roles';
import { Select } from '../../_ui/select';

export function RoleSelect(props: { label: string; value: Role; onChange: (role: Role) => void }): ReactNode {
  const t = useTranslations('roles');
  return (
    <Select {...props} className="h-8 w-32 shrink-0" options={roles.map((value) => ({ value, label: t(value) }))} />
  );
}
