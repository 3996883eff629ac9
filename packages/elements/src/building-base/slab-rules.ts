import { f, greatest, notApplicable, text } from '@bentang/sheet';
import { buildingConcrete as code, concrete } from '@bentang/standards';
import { title, titled } from '../reinforced/checks';
import type { SlabRules } from '../substructure/slab-rules';

const label = {
  spacing: text('spacing of the bottom bars', 'jarak tulangan bawah'),
  relieved: text(
    'Least area, or a third more than the moment requires',
    'Luas minimum, atau sepertiga lebih dari kebutuhan momen',
  ),
  needed: text('The shear calls for links', 'Geser memerlukan sengkang'),
  resisted: text('The concrete alone resists the shear.', 'Beton sendiri mampu menahan geser.'),
};

/** To SNI 2847. */
export const buildingSlab: SlabRules = {
  punching: code.provisions.punching,
  columnPunching: code.columnPunching,
  pilePunching: code.pilePunching,

  bending(s, part, section, ultimate) {
    const { phiMn, strain } = code.flexure(s, section);
    const required = code.requiredSteel(s, section, greatest(ultimate.map(({ value }) => value)));
    const { leastSteel } = section.materials;
    s.governing('flexure', titled(part, title.flexure), ultimate, (_, { value }) => ({
      provision: code.provisions.flexure,
      demand: value,
      capacity: phiMn,
      advice: required ? [required] : [],
    }));
    s.given(leastSteel).check('least-steel', titled(part, title.least), (s) => {
      const least = code.leastSlabSteel(s, section, section.h);
      if (leastSteel.option !== 'relieved' || !required) return least;
      return {
        ...least,
        demand: s.step('A_s,least', 'mm2', label.relieved)`min(${least.demand}, 4 * ${required} / 3)`,
      };
    });
    s.check('ductility', titled(part, title.ductility), (s) => code.ductility(s, strain));
  },

  // The least bars of the bottom face are those for shrinkage too, so only their spacing is left.
  shrinkage(s, part, { h }, ways) {
    const cases = ways.flatMap(({ label, meshes }) => meshes.slice(0, 1).map(({ spacing }) => ({ label, spacing })));
    s.governing('spacing', titled(part, label.spacing), cases, (s, { spacing }) => code.slabSpacing(s, spacing, h));
  },

  shear(s, part, { b, d, fc, fy }, cases, links) {
    const provision = code.provisions.shear;
    const stirrups = links && {
      Av: concrete.barArea(s, links.legs, links.diameter, 'A_v'),
      spacing: links.spacing,
      fy,
    };
    const capacity = code.shearResistance(s, { b, d, fc, stirrups });
    s.governing('shear', titled(part, title.shear), cases, (_, { value }) => ({ provision, demand: value, capacity }));
    if (!stirrups) return;
    const Vu = greatest(cases.map(({ value }) => value));
    const bare = code.shearResistance(s.scope('plain'), { b, d, fc });
    const needed = s.condition('needed', label.needed, f`${Vu} > ${bare}`);
    s.check('stirrup-spacing', titled(part, title.spacing), (s) =>
      needed.base === 1
        ? code.linkSpacing(s.given(needed), { b, d, fc, stirrups }, f`${Vu} - ${bare}`)
        : notApplicable(provision, label.resisted, needed),
    );
  },
};
