damping_ratio:
  title: {en: Damping ratio, ja: 減衰定数}
  clause: '4.2'
  symbol: h
  detail: true
  cases:
    - {when: Given(structure.damping), formula: structure.damping}
    - value: 0.05
      assume: {en: 'With no damping stated, the spectra are those for 5%', ja: 減衰定数の指定がないため、スペクトルは減衰定数5%のものとした}
  examples:
    - {given: {structure.damping: 0.02}, expect: 0.02, assumed: false}
    - {expect: 0.05, assumed: true}

damping_factor:
  title: {en: Damping factor, ja: 減衰定数別補正係数}
  clause: '4.2'
  symbol: c_D
  applies: structure_responds
  formula: 1.5 / (40 * damping_ratio + 1) + 0.5
  examples:
    - {expect: 1}
    - {given: {structure.damping: 0.1}, expect: 0.8}
    - {given: {structure.damping: 0}, expect: 2}

spectrum_level1:
  title: {en: Acceleration response spectrum of Level 1, ja: レベル1地震動の加速度応答スペクトル}
  clause: '4.2'
  symbol: S
  unit: gal
  applies: structure_responds
  formula: zone_factor * damping_factor * standard_spectrum_level1
  round: 0
  examples:
    - {given: {site.zone: moderate, ground_class: II, structure.period: 1}, expect: 213}
    - {given: {site.zone: strong, ground_class: III, structure.period: 1, structure.damping: 0.1}, expect: 240}

spectrum_level2_1:
  title: {en: Acceleration response spectrum of Level 2-1, ja: レベル2-1地震動の加速度応答スペクトル}
  clause: '4.3'
  symbol: S_1
  unit: gal
  applies: structure_responds
  formula: zone_factor * damping_factor * standard_spectrum_level2_1
  round: 0
  examples:
    - {given: {site.zone: moderate, ground_class: II, structure.period: 1}, expect: 723}
    - {given: {site.zone: strong, ground_class: III, structure.period: 1, structure.damping: 0.1}, expect: 800}

spectrum_level2_2:
  title: {en: Acceleration response spectrum of Level 2-2, ja: レベル2-2地震動の加速度応答スペクトル}
  clause: '4.3'
  symbol: S_2
  unit: gal
  applies: structure_responds
  formula: zone_factor * damping_factor * standard_spectrum_level2_2
  round: 0
  examples:
    - {given: {site.zone: moderate, ground_class: II, structure.period: 1}, expect: 1488}
    - {given: {site.zone: strong, ground_class: III, structure.period: 1, structure.damping: 0.1}, expect: 1200}
