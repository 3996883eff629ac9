import { useId, type ReactNode } from 'react';
import { COLOURS, pathOf, type Lettering, type Primitive } from '@bentang/documents/pictures';

export function Letters({ at: [x, y], text, anchor, isUpright, fill }: Lettering): ReactNode {
  return (
    <text transform={`translate(${x} ${y}) rotate(${isUpright ? -90 : 0})`} textAnchor={anchor} fill={fill}>
      {text}
    </text>
  );
}

export function Primitives({ all }: { all: readonly Primitive[] }): ReactNode {
  const id = useId();
  return all.map((each, i) => {
    if (each.type === 'text') return <Letters key={i} {...each} fill={each.fill ?? COLOURS.muted} />;
    if (each.type === 'dot') return <circle key={i} cx={each.at[0]} cy={each.at[1]} r={2.5} fill={each.fill} />;
    const { points, fill, stroke, strokeWidth, strokeDasharray, within } = each;
    const path = { d: pathOf(points) + (fill ? 'Z' : ''), fill: fill ?? 'none', stroke, strokeWidth, strokeDasharray };
    if (!within) return <path key={i} {...path} />;
    return (
      <g key={i}>
        <clipPath id={id + i}>
          <path d={`${pathOf(within)}Z`} />
        </clipPath>
        <path {...path} clipPath={`url(#${id + i})`} />
      </g>
    );
  });
}
