import katex from 'katex';
import { memo, type ReactNode } from 'react';

/** `latex` comes from the engine's formulas and numbers. It never holds a user's words. */
export const Tex = memo(function Tex({ latex }: { latex: string }): ReactNode {
  const html = katex.renderToString(`\\displaystyle ${latex}`, {
    throwOnError: false,
    strict: false,
    trust: ({ command }) => command === '\\htmlData',
  });
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
});
