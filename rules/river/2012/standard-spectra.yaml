# The pieces of each curve meet to the rounding of the printed constants.

standard_spectrum_level1:
  title: {en: Standard spectrum of Level 1, ja: レベル1地震動の標準加速度応答スペクトル}
  clause: 4.2, table 4.2.1
  symbol: S_0
  unit: gal
  detail: true
  expects: {structure.period: s}
  continuous: 0.002
  cases:
    - {when: ground_class == 'I' and structure.period < 0.1, formula: 'Max(160, 431 * structure.period**(1/3))'}
    - {when: ground_class == 'I' and 0.1 <= structure.period <= 1.1, value: 200}
    - {when: ground_class == 'I' and 1.1 < structure.period, formula: 220 / structure.period}
    - {when: ground_class == 'II' and structure.period < 0.2, formula: 'Max(200, 427 * structure.period**(1/3))'}
    - {when: ground_class == 'II' and 0.2 <= structure.period <= 1.3, value: 250}
    - {when: ground_class == 'II' and 1.3 < structure.period, formula: 325 / structure.period}
    - {when: ground_class == 'III' and structure.period < 0.34, formula: 'Max(240, 430 * structure.period**(1/3))'}
    - {when: ground_class == 'III' and 0.34 <= structure.period <= 1.5, value: 300}
    - {when: ground_class == 'III' and 1.5 < structure.period, formula: 450 / structure.period}
  examples:
    - {given: {ground_class: I, structure.period: 0.02}, expect: 160}
    - {given: {ground_class: I, structure.period: 0.099}, expect: 199.3834}
    - {given: {ground_class: I, structure.period: 0.1}, expect: 200}
    - {given: {ground_class: I, structure.period: 1.1}, expect: 200}
    - {given: {ground_class: I, structure.period: 1.11}, expect: 198.1982}
    - {given: {ground_class: II, structure.period: 0.02}, expect: 200}
    - {given: {ground_class: II, structure.period: 0.199}, expect: 249.2942}
    - {given: {ground_class: II, structure.period: 0.2}, expect: 250}
    - {given: {ground_class: II, structure.period: 1.3}, expect: 250}
    - {given: {ground_class: II, structure.period: 1.31}, expect: 248.0916}
    - {given: {ground_class: III, structure.period: 0.02}, expect: 240}
    - {given: {ground_class: III, structure.period: 0.339}, expect: 299.8254}
    - {given: {ground_class: III, structure.period: 0.34}, expect: 300}
    - {given: {ground_class: III, structure.period: 1.5}, expect: 300}
    - {given: {ground_class: III, structure.period: 1.51}, expect: 298.0132}

standard_spectrum_level2_1:
  title: {en: Standard spectrum of Level 2-1, ja: レベル2-1地震動の標準加速度応答スペクトル}
  clause: 4.3, table 4.3.1
  symbol: S_10
  unit: gal
  detail: true
  expects: {structure.period: s}
  continuous: 0.002
  cases:
    - {when: ground_class == 'I' and structure.period <= 1.4, value: 700}
    - {when: ground_class == 'I' and 1.4 < structure.period, formula: 980 / structure.period}
    - {when: ground_class == 'II' and structure.period < 0.18, formula: 'Max(700, 1505 * structure.period**(1/3))'}
    - {when: ground_class == 'II' and 0.18 <= structure.period <= 1.6, value: 850}
    - {when: ground_class == 'II' and 1.6 < structure.period, formula: 1360 / structure.period}
    - {when: ground_class == 'III' and structure.period < 0.29, formula: 'Max(700, 1511 * structure.period**(1/3))'}
    - {when: ground_class == 'III' and 0.29 <= structure.period <= 2.0, value: 1000}
    - {when: ground_class == 'III' and 2.0 < structure.period, formula: 2000 / structure.period}
  examples:
    - {given: {ground_class: I, structure.period: 1.4}, expect: 700}
    - {given: {ground_class: I, structure.period: 1.41}, expect: 695.0355}
    - {given: {ground_class: II, structure.period: 0.02}, expect: 700}
    - {given: {ground_class: II, structure.period: 0.179}, expect: 848.179}
    - {given: {ground_class: II, structure.period: 0.18}, expect: 850}
    - {given: {ground_class: II, structure.period: 1.6}, expect: 850}
    - {given: {ground_class: II, structure.period: 1.61}, expect: 844.7205}
    - {given: {ground_class: III, structure.period: 0.02}, expect: 700}
    - {given: {ground_class: III, structure.period: 0.289}, expect: 998.996}
    - {given: {ground_class: III, structure.period: 0.29}, expect: 1000}
    - {given: {ground_class: III, structure.period: 2}, expect: 1000}
    - {given: {ground_class: III, structure.period: 2.01}, expect: 995.0249}

standard_spectrum_level2_2:
  title: {en: Standard spectrum of Level 2-2, ja: レベル2-2地震動の標準加速度応答スペクトル}
  clause: 4.3, table 4.3.2
  symbol: S_20
  unit: gal
  detail: true
  expects: {structure.period: s}
  continuous: 0.002
  cases:
    - {when: ground_class == 'I' and structure.period < 0.3, formula: 4463 * structure.period**(2/3)}
    - {when: ground_class == 'I' and 0.3 <= structure.period <= 0.7, value: 2000}
    - {when: ground_class == 'I' and 0.7 < structure.period, formula: 1104 / structure.period**(5/3)}
    - {when: ground_class == 'II' and structure.period < 0.4, formula: 3224 * structure.period**(2/3)}
    - {when: ground_class == 'II' and 0.4 <= structure.period <= 1.2, value: 1750}
    - {when: ground_class == 'II' and 1.2 < structure.period, formula: 2371 / structure.period**(5/3)}
    - {when: ground_class == 'III' and structure.period < 0.5, formula: 2381 * structure.period**(2/3)}
    - {when: ground_class == 'III' and 0.5 <= structure.period <= 1.5, value: 1500}
    - {when: ground_class == 'III' and 1.5 < structure.period, formula: 2948 / structure.period**(5/3)}
  examples:
    - {given: {ground_class: I, structure.period: 0.299}, expect: 1995.604}
    - {given: {ground_class: I, structure.period: 0.3}, expect: 2000}
    - {given: {ground_class: I, structure.period: 0.7}, expect: 2000}
    - {given: {ground_class: I, structure.period: 0.71}, expect: 1953.763}
    - {given: {ground_class: II, structure.period: 0.399}, expect: 1747.338}
    - {given: {ground_class: II, structure.period: 0.4}, expect: 1750}
    - {given: {ground_class: II, structure.period: 1.2}, expect: 1750}
    - {given: {ground_class: II, structure.period: 1.21}, expect: 1725.663}
    - {given: {ground_class: III, structure.period: 0.499}, expect: 1497.935}
    - {given: {ground_class: III, structure.period: 0.5}, expect: 1500}
    - {given: {ground_class: III, structure.period: 1.5}, expect: 1500}
    - {given: {ground_class: III, structure.period: 1.51}, expect: 1483.312}
