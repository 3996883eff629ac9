import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtUpSection, polygonSection, rectangle, sectionModuli } from '.';

describe('section properties', () => {
  it('gives the closed forms of a right triangle, wound either way and drawn anywhere', () => {
    const size = fc.integer({ min: 1, max: 3000 });
    fc.assert(
      fc.property(size, size, fc.integer({ min: -1e7, max: 1e7 }), fc.boolean(), (b, h, at, reversed) => {
        const outline = [
          [at, at],
          [at + b, at],
          [at, at + h],
        ] as const;
        const { area, centroid, Ix, Iy, Ixy } = polygonSection(reversed ? outline.toReversed() : outline);
        const ratios = [
          area / ((b * h) / 2),
          Ix / ((b * h ** 3) / 36),
          Iy / ((h * b ** 3) / 36),
          Ixy / (-(b * b * h * h) / 72),
        ];
        for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 9);
        expect(centroid[1] - at).toBeCloseTo(h / 3, 6);
      }),
    );
  });

  it('deducts a hole', () => {
    const box = builtUpSection([
      { properties: polygonSection(rectangle(200, 300)) },
      { properties: polygonSection(rectangle(180, 280, [0, 10])), weight: -1 },
    ]);
    expect(box.Ix).toBeCloseTo((200 * 300 ** 3 - 180 * 280 ** 3) / 12);
    expect(sectionModuli(box).top).toBeCloseTo(box.Ix / 150);
  });

  it('transforms a part as if it were narrower', () => {
    const steel = { properties: polygonSection(rectangle(20, 500)) };
    const weighted = builtUpSection([
      steel,
      { properties: polygonSection(rectangle(1000, 200, [0, 500])), weight: 1 / 8 },
    ]);
    expect(weighted.Ix).toBeCloseTo(
      builtUpSection([steel, { properties: polygonSection(rectangle(125, 200, [0, 500])) }]).Ix,
    );
  });

  it.each([
    [
      'crosses itself',
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 3],
      ],
    ],
    [
      'encloses no area',
      [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
    ],
    [
      'three points',
      [
        [0, 0],
        [1, 1],
      ],
    ],
    [
      'not a number',
      [
        [0, 0],
        [1, NaN],
        [2, 0],
      ],
    ],
  ] as const)('refuses an outline: %s', (cause, outline) => {
    expect(() => polygonSection(outline)).toThrow(cause);
  });
});
