import Image from 'next/image';
import type { ReactNode } from 'react';

export function Logo({ size = 24 }: { size?: number }): ReactNode {
  return <Image src="/icon.svg" alt="" width={size} height={size} unoptimized className="max-w-none" />;
}

export function Wordmark(): ReactNode {
  return (
    <span className="flex items-center gap-2 text-base font-semibold tracking-tight">
      <Logo />
      Bentang
    </span>
  );
}
