import { text } from '@bentang/sheet';
import type { loads2016 } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { count, group, link, number, setting, type InputsOf } from '../fields';
import { roadDeck } from '../road-deck';

const windSpeed = { min: 50, max: 250, initial: 126, optional: true };

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  deck: link(roadDeck, text('Deck', 'Lantai')),
  couples: setting(
    text('Couples on the girders', 'Kopel pada gelagar'),
    { included: text('Included', 'Diperhitungkan'), omitted: text('Left out', 'Diabaikan') },
    text(
      'The bending that braking and wind on vehicles cause by acting above the deck.',
      'Lentur akibat gaya rem dan angin pada kendaraan yang bekerja di atas lantai.',
    ),
  ),
  altitude: number('h_a', 'm', text('Altitude', 'Ketinggian lokasi'), {
    min: 0,
    max: 5000,
    initial: 0,
    optional: true,
    help: text('Above 500 m the temperatures vary more.', 'Di atas 500 m, rentang temperatur lebih besar.'),
  }),
  soffitGradient: number('T_3', 'degC', text('Gradient at the soffit', 'Gradien pada sisi bawah'), {
    min: 0,
    max: 5,
    initial: 0,
    optional: true,
    help: text(
      'Warmth reflected on to the lowest 200 mm of a concrete girder, under SNI 1725:2016.',
      'Panas pantulan pada 200 mm terbawah gelagar beton, pada SNI 1725:2016.',
    ),
  }),
  construction: group(text('Deck pour', 'Pengecoran lantai'), {
    load: number('q_PL', 'kPa', text('Formwork and crew', 'Bekisting dan pekerja'), {
      min: 0,
      max: 20,
      initial: 1.5,
      help: text('Acts with the wet slab on the bare girder.', 'Bekerja bersama beton basah pada gelagar saja.'),
    }),
  }),
  fatigue: group(text('Fatigue', 'Fatik'), {
    cycles: count('N', text('Truck passages', 'Jumlah lintasan truk'), {
      min: 1e4,
      max: 1e10,
      initial: 2e6,
      help: text('Stress cycles in steel over the design life.', 'Siklus tegangan baja selama umur rencana.'),
    }),
  }),
  traffic: group(text('Traffic, under SNI 1725:2016', 'Lalu lintas, pada SNI 1725:2016'), {
    loadedLength: setting(
      text('Loaded length', 'Panjang terbebani'),
      { whole: text('The whole span', 'Seluruh bentang'), worst: text('The worst length', 'Panjang terburuk') },
      text(
        'Past 30 m, a shorter length at its higher intensity gives a few percent more.',
        'Di atas 30 m, panjang yang lebih pendek dengan intensitas lebih tinggi memberi hasil beberapa persen lebih besar.',
      ),
    ),
    across: setting(
      text('Lane load across the deck', 'Beban lajur arah melintang'),
      { full: text('100% on all of it', '100% seluruhnya'), reduced: text('50% past 5.5 m', '50% di luar 5,5 m') },
      text(
        'It changes the reactions and a grillage’s shares. By the other methods a girder stands under the 100%.',
        'Mengubah reaksi dan pembagian beban model grid. Pada cara lain gelagar berada di bawah bagian 100%.',
      ),
    ),
    scale: number('k_D', '-', text('Scale on lane load D', 'Skala beban lajur D'), {
      min: 0.7,
      max: 2,
      initial: 1,
      optional: true,
      help: text(
        'Only as the authority directs. It scales neither the truck nor braking.',
        'Hanya atas arahan instansi berwenang. Tidak mengubah truk maupun gaya rem.',
      ),
    }),
    twoTrucks: setting(
      text('Two trucks over a pier', 'Dua truk di atas pilar'),
      {
        full: text('In full, alone', 'Penuh, tersendiri'),
        'with-lane': text('90%, with lane load', '90%, dengan beban lajur'),
      },
      text(
        'The second is AASHTO’s rule: 90% of the trucks and of the uniform lane load together.',
        'Pilihan kedua mengikuti AASHTO: 90% dari truk dan beban terbagi rata sekaligus.',
      ),
    ),
    brakingAxles: setting(text('Braking is 25% of', 'Gaya rem 25% dari'), {
      truck: text('The truck, 500 kN', 'Truk, 500 kN'),
      axle: text('One axle, 225 kN', 'Satu gandar, 225 kN'),
    }),
    brakingLane: setting(text('Lane load in braking', 'Beban lajur pada gaya rem'), {
      unreduced: text('9 kPa'),
      reduced: text('Reduced for length', 'Direduksi panjang'),
    }),
    footways: setting(text('Pedestrians on', 'Pejalan kaki pada'), {
      all: text('Every footway', 'Semua trotoar'),
      wide: text('Those over 0.6 m', 'Lebar di atas 0,6 m'),
    }),
  }),
  site: group(text('Wind, under SNI 1725:2016', 'Angin, pada SNI 1725:2016'), {
    baseSpeed: number('V_B', 'km/h', text('Base wind speed', 'Kecepatan angin dasar'), {
      ...windSpeed,
      min: 90,
      max: 126,
    }),
    speed: number('V_10', 'km/h', text('Wind speed at 10 m', 'Kecepatan angin pada 10 m'), {
      ...windSpeed,
      help: text(
        'The base speed, where the site has no records.',
        'Sama dengan kecepatan dasar bila tidak ada data lokasi.',
      ),
    }),
    height: number('Z', 'm', text('Height of the deck', 'Elevasi lantai'), {
      min: 1,
      max: 200,
      initial: 10,
      optional: true,
      help: text('Above the ground or the water.', 'Dari muka tanah atau muka air.'),
    }),
    terrain: setting<loads2016.Terrain>(text('Terrain', 'Kondisi hulu'), {
      open: text('Open', 'Lahan terbuka'),
      suburban: text('Suburban', 'Suburban'),
      city: text('City', 'Kota'),
    }),
  }),
  wind: group(text('Wind, under RSNI T-02-2005', 'Angin, pada RSNI T-02-2005'), {
    speed: number('V_w', 'm/s', text('Design wind speed', 'Kecepatan angin rencana'), {
      min: 0,
      max: 80,
      initial: 30,
      optional: true,
      help: text(
        'Ultimate: 35 m/s within 5 km of the coast, otherwise 30 m/s.',
        'Ultimit: 35 m/s dalam jarak 5 km dari pantai, selain itu 30 m/s.',
      ),
    }),
    vehicleHeight: number('h_v', 'm', text('Vehicle height', 'Tinggi kendaraan'), {
      min: 1,
      max: 5,
      initial: 2,
      optional: true,
    }),
    wheelTrack: number('b_v', 'm', text('Wheel track', 'Jarak roda'), {
      min: 1,
      max: 3,
      initial: 1.75,
      optional: true,
    }),
  }),
  earthquake: group(text('Earthquake, under RSNI T-02-2005', 'Gempa, pada RSNI T-02-2005'), {
    kv: number('k_v', '-', text('Vertical coefficient', 'Koefisien vertikal'), {
      min: 0,
      max: 1.5,
      initial: 0.1,
      optional: true,
      help: text(
        'The fraction of the permanent load that is added downward.',
        'Bagian beban tetap yang ditambahkan ke arah bawah.',
      ),
    }),
  }),
};

export type LoadInputs = InputsOf<typeof inputs>;
