import { trainCrossing, type CellLine } from '@bentang/analysis';
import { f, fill, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2016, railway } from '@bentang/standards';
import type { RailLoads } from '../rail-loads';
import { componentStep, type Action } from '../substructure/actions';
import { VEHICLES } from '../substructure/bearing-line';
import type { Along, Beam, Carried, Traffic } from './carried';
import { names, SENSES, solvedPart, stepOf, worst, type Part, type Sense } from './effects';
import { item, metres } from './layout';
import type { SlabSpec } from './spec';

const label = {
  tracks: text('Tracks on one girder', 'Jalur pada satu gelagar'),
  slab: text('Weight of the slab', 'Berat pelat'),
  MA: text('Superimposed dead load (MA)', 'Beban mati tambahan (MA)'),
  slabs: text('Weight of all the slabs', 'Berat seluruh pelat'),
  allMA: text('Superimposed dead load on all tracks', 'Beban mati tambahan seluruh jalur'),
  rest: text(
    'Wind with a train, less the 0.3 EWs that goes with it',
    'Angin bersama kereta, dikurangi 0,3 EWs yang menyertainya',
  ),
  radial: text('Radial load from the rails', 'Beban radial dari rel'),
  altitude: text('Altitude taken for the temperatures', 'Ketinggian yang dipakai untuk temperatur'),
  train: text('one train, without impact', 'satu kereta, tanpa kejut'),
  trains: text('trains', 'kereta'),
  standing: text('trains, without impact', 'kereta, tanpa kejut'),
  across: text('lateral and centrifugal loads', 'beban lateral dan sentrifugal'),
  vehicle: text('the heaviest vehicle', 'sarana terberat'),
  derailed: text('a derailed vehicle', 'sarana anjlok'),
  moved: text(
    'Every formation is run both ways over the influence line, partly on the bridge too. {name} governs.',
    'Tiap rangkaian dijalankan dua arah pada garis pengaruh, termasuk saat sebagian di jembatan. {name} menentukan.',
  ),
  alone: text('The vehicle is run over the influence line.', 'Sarana dijalankan pada garis pengaruh.'),
  weight: { letter: 'W', unit: 'kN', title: text('Greatest weight on the bridge', 'Berat terbesar di jembatan') },
  braking: text('Braking and traction', 'Gaya rem dan traksi'),
  centre: text('Train’s centre of gravity above the slab', 'Titik berat kereta di atas pelat'),
  wind: text('Wind on a train, above the slab', 'Tinggi angin pada kereta di atas pelat'),
  rails: text('Force from the rails', 'Gaya dari rel'),
  e: text('Greatest distance of a track from the girder’s axis', 'Jarak terbesar jalur dari sumbu gelagar'),
  arm: text('Top of rail above the centre of twist', 'Kepala rel di atas pusat puntir'),
  slabArm: text('Top of the slab above the centre of twist', 'Permukaan pelat di atas pusat puntir'),
  all: text('a train on every track', 'kereta pada tiap jalur'),
  one: text('a train on one track', 'kereta pada satu jalur'),
  lifting: text('{load}, lifting', '{load}, mengangkat'),
};

function trafficOf(s: Sheet, loads: RailLoads, tracks: Quantity, { beam, spans, length, frequency }: Beam): Traffic {
  const { track, traffic, trains, across } = loads;
  const formations = trains.on(spans.map(metres));
  const cross = trainCrossing(
    beam,
    formations.map(({ axles }) => axles),
  );
  const crossAlone = trainCrossing(beam, [trains.heaviest]);
  const impacts = spans.map((L, i) =>
    loads.impact(s.scope(`span${i + 1}`), { L, f1: frequency, isContinuous: spans.length > 1 }),
  );
  const sources = formations.map(({ name }) => ({
    id: 'tr',
    load: label.train,
    description: fill(label.moved, { name }),
    inputs: trains.sources,
  }));
  const alone = { id: 'v', load: label.vehicle, description: label.alone, inputs: [trains.vehicle] };

  /** One train, and the impact of the span whose loading does most to cause the effect. */
  const search = (line: CellLine): ((sense: Sense) => { one: Part; i: Quantity } & ReturnType<typeof cross>['max']) => {
    const extremes = cross(line);
    const areas = beam.spans.map(({ first, last }, span) => {
      const area = { span, 1: 0, '-1': 0 };
      for (let cell = first; cell < last; cell++) {
        const part = (beam.width(cell) * ((line.start[cell] ?? 0) + (line.end[cell] ?? 0))) / 2;
        area[part > 0 ? 1 : -1] += Math.abs(part);
      }
      return area;
    });
    const [max, min] = SENSES.map((sense) => {
      const found = sense > 0 ? extremes.max : extremes.min;
      const one = solvedPart(item(sources, found.placement.train), found.value);
      return { ...found, one, i: item(impacts, worst(areas, (area) => area[sense]).span) };
    });
    return (sense) =>
      item(
        [max, min].filter((each) => each !== undefined),
        sense > 0 ? 0 : 1,
      );
  };
  const derived = (
    value: number,
    id: string,
    load: Text,
    one: Part,
    formula: (s: Sheet, one: Quantity) => Operand,
  ): Part => ({
    value,
    write: (s, named) => stepOf(s, named, id, load)`${formula(s, one.write(s, named))}`,
  });

  const ones = new Float64Array(beam.cells).fill(1);
  const W = search({ start: ones, end: ones })(1).one.write(s, label.weight);
  const railForce = loads.railForce(s, length);
  const along = (s: Sheet, n: Quantity): Along => ({
    braking: s.step('H_TB', 'kN', label.braking)`(${loads.braking[0]} + (${n} - 1) * ${loads.braking[1]}) * ${W}`,
    height: s.step('z_TB', 'm', label.centre)`${track.height} + ${traffic.centre}`,
    rails: railForce && s.step('H_r', 'kN', label.rails)`${n} * ${railForce}`,
  });
  const outer = (n: Quantity): Operand => f`(${n} - 1) * ${track.spacing} / 2 + ${track.offset}`;
  const e = s.step('e', 'm', label.e)`${outer(tracks)}`;
  const [n, k] = [tracks.base, across.base];
  const thrust = f`${loads.derailment.barrier} / ${trains.vehicle}`;
  const barrier = loads.derailment.barrier.base / trains.vehicle.base;

  return {
    girder: along(s, tracks),
    bridge: along(s.scope('bridge'), track.count),
    on(line) {
      const found = search(line);
      const design = (sense: Sense): Part => {
        const { one, i } = found(sense);
        return derived(
          n * (1 + i.base) * one.value,
          'LL',
          label.trains,
          one,
          (_, one) => f`${tracks} * (1 + ${i}) * ${one}`,
        );
      };
      return {
        design,
        fatigue: design,
        standing: (sense) =>
          derived(
            n * found(sense).one.value,
            'st',
            label.standing,
            found(sense).one,
            (_, one) => f`${tracks} * ${one}`,
          ),
        across() {
          const { one } = worst(SENSES.map(found), ({ value }) => Math.abs(value));
          return derived(
            n * k * Math.abs(one.value),
            'LL',
            label.across,
            one,
            (_, one) => f`${tracks} * ${across} * abs(${one})`,
          );
        },
        derailed(sense) {
          const one = solvedPart(alone, crossAlone(line)[sense > 0 ? 'max' : 'min'].value);
          return derived(2 * one.value, 'DR', label.derailed, one, (_, one) => f`2 * ${one}`);
        },
        placed(sense) {
          const { placement } = found(sense);
          return { name: item(formations, placement.train).name, axles: placement.axles(), stretches: [] };
        },
      };
    },

    torque(line, above) {
      const { one, i } = search(line)(1);
      const vehicle = solvedPart(alone, crossAlone(line).max.value);
      const arm = above + metres(track.height);
      // One track is the most eccentric, unless both lie to one side. The horizontal loads of all of them are added.
      const offset = Math.max(metres(e), n * metres(track.offset));
      const share = { ...names.V, letter: 'P', title: text('Axle loads that twist it', 'Beban gandar yang memuntir') };
      return {
        traffic: {
          value: ((1 + i.base) * offset + n * (k * arm + metres(loads.arm))) * one.value,
          write: (s, named) =>
            stepOf(
              s,
              named,
              'LL',
              label.trains,
            )`((1 + ${i}) * max(${e}, ${tracks} * ${track.offset}) + ${tracks} * (${across} * ${s.constant('z_r', 'm', label.arm, arm)} + ${loads.arm})) * ${one.write(s, share)}`,
        },
        derailed: {
          value:
            (2 * (metres(e) + metres(traffic.derailment)) + barrier * (above + metres(loads.barrierHeight))) *
            vehicle.value,
          write: (s, named) =>
            stepOf(
              s,
              named,
              'DR',
              label.derailed,
            )`(2 * (${e} + ${traffic.derailment}) + ${thrust} * (${s.constant('z_s', 'm', label.slabArm, above)} + ${loads.barrierHeight})) * ${vehicle.write(s, share)}`,
        },
      };
    },

    actions(sheet, line, _, depth, of) {
      const count = of === 'girder' ? tracks : track.count;
      const found = search(line);
      const vehicles = crossAlone(line);
      return SENSES.flatMap((sense): Action[] => {
        const { one, i } = found(sense);
        if (one.value === 0) return [];
        const s = sheet.scope(sense > 0 ? 'down' : 'up');
        const named = (id: string, load: Text): Pick<Action, 'id' | 'label'> =>
          sense > 0 ? { id, label: load } : { id: `${id}u`, label: fill(label.lifting, { load }) };
        const R = one.write(s, names.R);
        const loaded = (name: Pick<Action, 'id' | 'label'>, weight: Operand, offset: Operand): Action => {
          const P = componentStep(s, name, 'P')`(1 + ${i}) * ${weight}`;
          const Ty = componentStep(s, name, 'Ty')`${across} * abs(${weight})`;
          const My = componentStep(
            s,
            name,
            'My',
          )`abs(${P}) * ${offset} + ${Ty} * (${depth} + ${track.height}) + abs(${weight}) * ${loads.arm}`;
          return { ...name, load: 'traffic', oneOf: VEHICLES, reverses: 'y', P, Ty, My };
        };
        const off = named('DR', label.derailed);
        const W = solvedPart(alone, vehicles[sense > 0 ? 'max' : 'min'].value).write(s, names.R);
        const P = componentStep(s, off, 'P')`2 * ${W}`;
        const Ty = componentStep(s, off, 'Ty')`${thrust} * abs(${W})`;
        const My = componentStep(
          s,
          off,
          'My',
        )`abs(${P}) * (${outer(count)} + ${traffic.derailment}) + ${Ty} * (${depth} + ${loads.barrierHeight})`;
        return [
          loaded(named('LL', label.all), f`${count} * ${R}`, track.offset),
          ...(count.base > 1 ? [loaded(named('LLe', label.one), R, outer(count))] : []),
          { ...off, load: 'TC', oneOf: 'derailment', reverses: 'y', P, Ty, My },
        ];
      });
    },
  };
}

/** Each girder carries its own slab, and one track or both. */
export function railCarried(
  s: Sheet,
  loads: RailLoads,
  girders: Quantity,
  slab: SlabSpec,
  construction: Quantity,
): Carried {
  const { track, traffic } = loads;
  const tracks = s.step('n_t', '-', label.tracks)`${track.count} / ${girders}`;
  const wSlab = s.step('w_slab', 'kN/m', label.slab)`${slab.width} * ${slab.ts} * ${slab.unitWeight}`;
  return {
    ...{ rail: loads, girders, construction, cycles: loads.cycles, isJoined: false },
    spacing: track.spacing,
    slab: wSlab,
    MA: s.step('w_MA', 'kN/m', label.MA)`${tracks} * ${track.weight}`,
    bridge: {
      slab: s.step('w_slab,all', 'kN/m', label.slabs)`${girders} * ${wSlab}`,
      MA: s.step('w_MA,all', 'kN/m', label.allMA)`${track.count} * ${track.weight}`,
    },
    // The wider of the two ranges, since the site's altitude is not asked for.
    temperature: loads2016.temperatureRange(s, s.constant('z', 'm', label.altitude, 1000), 'concrete'),
    surface: track.height,
    windHeight: s.step('z_EW', 'm', label.wind)`${track.height} + ${traffic.height} / 2`,
    wind(s, depth) {
      const { unloaded, loaded } = railway.wind(s, f`${depth} + ${track.height}`, traffic.height);
      return { EWs: unloaded, EWL: s.step('w_EWt', 'kN/m', label.rest)`${loaded} - 0.3 * ${unloaded}` };
    },
    radial: loads.radial && s.step('w_R', 'kN/m', label.radial)`${tracks} * ${loads.radial}`,
    traffic: (s, beam) => trafficOf(s, loads, tracks, beam),
  };
}
