import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

const ITEM =
  'flex cursor-pointer items-start gap-2 rounded px-2 py-1.5 outline-none data-disabled:cursor-default data-disabled:opacity-45 pointer-coarse:py-2.5 data-highlighted:bg-accent-wash';

export function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-sm min-w-48 overflow-y-auto rounded-lg border bg-white p-1 shadow-lg outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  readonly icon: LucideIcon;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon: Icon, disabled, onSelect, children }: ItemProps): ReactNode {
  return (
    <DropdownMenu.Item className={ITEM} disabled={disabled} onSelect={onSelect}>
      <Icon size={14} className="mt-0.5 text-muted" />
      {children}
    </DropdownMenu.Item>
  );
}

interface ChoicesProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: ReactNode }[];
  readonly onChange: (value: Value) => void;
}

export function MenuChoices<Value>({ label, value, options, onChange }: ChoicesProps<Value>): ReactNode {
  return (
    <DropdownMenu.RadioGroup value={String(value)} aria-label={label}>
      <DropdownMenu.Label className="caption px-2 pt-1.5 pb-0.5">{label}</DropdownMenu.Label>
      {options.map((option) => (
        <DropdownMenu.RadioItem
          key={String(option.value)}
          value={String(option.value)}
          className={ITEM}
          onSelect={() => onChange(option.value)}
        >
          <Check size={14} className={option.value === value ? 'mt-0.5 shrink-0' : 'invisible shrink-0'} />
          <div className="min-w-0">{option.label}</div>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="my-1 border-t" />;
}
