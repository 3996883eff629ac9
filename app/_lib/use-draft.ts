import { useState } from 'react';

/** Text that is not sent yet. It outlasts closing the check and reloading the tab. */
export function useDraft(name: string): [draft: string, setDraft: (draft: string) => void] {
  const key = `draft/${name}`;
  const [draft, setDraft] = useState(() => sessionStorage.getItem(key) ?? '');
  return [
    draft,
    (text) => {
      setDraft(text);
      if (text) sessionStorage.setItem(key, text);
      else sessionStorage.removeItem(key);
    },
  ];
}
