import { useTranslations } from 'next-intl';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';

interface FormProps {
  readonly className?: string;
  /** Called only when every field is valid. `value` reads a field by its name. */
  readonly onSubmit: (value: (name: string) => string, form: HTMLFormElement) => void;
  readonly children: ReactNode;
}

export function Form({ className = 'grid gap-3.5', onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      // Until the page's scripts arrive, a GET would put a password in the address.
      method="post"
      noValidate
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        if (!form.checkValidity()) return form.querySelector<HTMLElement>(':invalid')?.focus();
        const data = new FormData(form);
        onSubmit((name) => data.get(name) as string, form);
      }}
    >
      {children}
    </form>
  );
}

interface TextFieldProps extends ComponentProps<'input'> {
  readonly label: string;
  readonly hint?: string;
}

/** A required field. The browser checks it; the message is ours, so that it names the field in the chosen language. */
export function TextField({ label, hint, minLength = 1, ...input }: TextFieldProps): ReactNode {
  const t = useTranslations('validation');
  const id = useId();
  const [fault, setFault] = useState<'required' | 'email' | 'short'>();
  return (
    <div className="grid min-w-0 flex-1 content-start gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <input
        id={id}
        required
        pattern={`(?=.*\\S).{${minLength},}`}
        className="control h-8"
        aria-invalid={fault !== undefined}
        aria-describedby={`${id}-note`}
        onInput={() => setFault(undefined)}
        onInvalid={({ currentTarget: { value, validity } }) =>
          setFault(value.trim() === '' ? 'required' : validity.typeMismatch ? 'email' : 'short')
        }
        {...input}
      />
      <p id={`${id}-note`} className={fault ? 'text-xs text-fail' : 'text-xs text-muted empty:hidden'}>
        {fault ? t(fault, { label, min: minLength }) : hint}
      </p>
    </div>
  );
}
