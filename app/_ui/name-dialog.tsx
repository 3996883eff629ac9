import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { Button } from './button';
import { Dialog, DialogActions } from './dialog';
import { Form, TextField } from './form';
import { ErrorNotice } from './notice';

interface NameDialogProps {
  readonly title: string;
  readonly description?: string;
  readonly label: string;
  readonly initial: string;
  readonly request?: { readonly error: unknown; readonly isPending: boolean };
  readonly onSubmit: (name: string) => void;
  readonly onClose: () => void;
  /** Below the name. */
  readonly children?: ReactNode;
}

/** Asks for one name. Its button repeats the title. */
export function NameDialog({
  title,
  description,
  label,
  initial,
  request,
  onSubmit,
  onClose,
  children,
}: NameDialogProps): ReactNode {
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form onSubmit={(value) => onSubmit(value('name').trim())}>
        <TextField
          label={label}
          name="name"
          defaultValue={initial.slice(0, LIMITS.name)}
          maxLength={LIMITS.name}
          autoComplete="off"
        />
        {children}
        <ErrorNotice error={request?.error} />
        <DialogActions>
          <Button type="submit" tone="primary" disabled={request?.isPending}>
            {title}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
