# The pieces of each curve meet to the rounding of the printed constants.

standard_kh_level1:
  title: {en: Standard coefficient of Level 1, ja: レベル1地震動の水平震度の標準値}
  clause: 5.6, table 5.6.1
  symbol: k_h0
  detail: true
  expects: {structure.period: s}
  continuous: 0.004
  cases:
    - {when: ground_class == 'I' and structure.period < 0.1, formula: 'Max(0.16, 0.431 * structure.period**(1/3))'}
    - {when: ground_class == 'I' and 0.1 <= structure.period <= 1.1, value: 0.20}
    - {when: ground_class == 'I' and 1.1 < structure.period, formula: 0.213 / structure.period**(2/3)}
    - {when: ground_class == 'II' and structure.period < 0.2, formula: 'Max(0.20, 0.427 * structure.period**(1/3))'}
    - {when: ground_class == 'II' and 0.2 <= structure.period <= 1.3, value: 0.25}
    - {when: ground_class == 'II' and 1.3 < structure.period, formula: 0.298 / structure.period**(2/3)}
    - {when: ground_class == 'III' and structure.period < 0.34, formula: 'Max(0.24, 0.430 * structure.period**(1/3))'}
    - {when: ground_class == 'III' and 0.34 <= structure.period <= 1.5, value: 0.30}
    - {when: ground_class == 'III' and 1.5 < structure.period, formula: 0.393 / structure.period**(2/3)}
  reading:
    en: The caption of the figure that plots this table names khg0. It is read as kh0.
    ja: この表を図示した図-解5.6.1の表題は khg0 となっているが、kh0 と読む。
  examples:
    - {given: {ground_class: I, structure.period: 0.02}, expect: 0.16}
    - {given: {ground_class: I, structure.period: 0.099}, expect: 0.1993834}
    - {given: {ground_class: I, structure.period: 0.1}, expect: 0.2}
    - {given: {ground_class: I, structure.period: 1.1}, expect: 0.2}
    - {given: {ground_class: I, structure.period: 1.11}, expect: 0.1986846}
    - {given: {ground_class: II, structure.period: 0.02}, expect: 0.2}
    - {given: {ground_class: II, structure.period: 0.199}, expect: 0.2492942}
    - {given: {ground_class: II, structure.period: 0.2}, expect: 0.25}
    - {given: {ground_class: II, structure.period: 1.3}, expect: 0.25}
    - {given: {ground_class: II, structure.period: 1.31}, expect: 0.248906}
    - {given: {ground_class: III, structure.period: 0.02}, expect: 0.24}
    - {given: {ground_class: III, structure.period: 0.339}, expect: 0.2998254}
    - {given: {ground_class: III, structure.period: 0.34}, expect: 0.3}
    - {given: {ground_class: III, structure.period: 1.5}, expect: 0.3}
    - {given: {ground_class: III, structure.period: 1.51}, expect: 0.2985895}

standard_kh_level2_1:
  title: {en: Standard coefficient of Level 2-1, ja: レベル2-1地震動の水平震度の標準値}
  clause: 5.7(1), table 5.7.1
  symbol: k_h10
  detail: true
  expects: {structure.period: s}
  continuous: 0.004
  cases:
    - {when: ground_class == 'I' and structure.period <= 1.4, value: 0.7}
    - {when: ground_class == 'I' and 1.4 < structure.period, formula: 0.876 / structure.period**(2/3)}
    - {when: ground_class == 'II' and structure.period < 0.18, formula: 'Max(0.7, 1.51 * structure.period**(1/3))'}
    - {when: ground_class == 'II' and 0.18 <= structure.period <= 1.6, value: 0.85}
    - {when: ground_class == 'II' and 1.6 < structure.period, formula: 1.16 / structure.period**(2/3)}
    - {when: ground_class == 'III' and structure.period < 0.29, formula: 'Max(0.7, 1.51 * structure.period**(1/3))'}
    - {when: ground_class == 'III' and 0.29 <= structure.period <= 2.0, value: 1.0}
    - {when: ground_class == 'III' and 2.0 < structure.period, formula: 1.59 / structure.period**(2/3)}
  reading:
    en: The first row of the table has no label. It is class I, as its corner at 1.4 s matches table 4.3.1.
    ja: 表の1行目には地盤種別の記載がない。折れ点の1.4秒が表-4.3.1と一致するため、I種地盤と読む。
  examples:
    - {given: {ground_class: I, structure.period: 1.4}, expect: 0.7}
    - {given: {ground_class: I, structure.period: 1.41}, expect: 0.6966661}
    - {given: {ground_class: II, structure.period: 0.02}, expect: 0.7}
    - {given: {ground_class: II, structure.period: 0.179}, expect: 0.8509969}
    - {given: {ground_class: II, structure.period: 0.18}, expect: 0.85}
    - {given: {ground_class: II, structure.period: 1.6}, expect: 0.85}
    - {given: {ground_class: II, structure.period: 1.61}, expect: 0.8444503}
    - {given: {ground_class: III, structure.period: 0.02}, expect: 0.7}
    - {given: {ground_class: III, structure.period: 0.289}, expect: 0.9983348}
    - {given: {ground_class: III, structure.period: 0.29}, expect: 1}
    - {given: {ground_class: III, structure.period: 2}, expect: 1}
    - {given: {ground_class: III, structure.period: 2.01}, expect: 0.9983123}

standard_kh_level2_2:
  title: {en: Standard coefficient of Level 2-2, ja: レベル2-2地震動の水平震度の標準値}
  clause: 5.7(2), table 5.7.2
  symbol: k_h20
  detail: true
  expects: {structure.period: s}
  continuous: 0.004
  cases:
    - {when: ground_class == 'I' and structure.period < 0.3, formula: 4.46 * structure.period**(2/3)}
    - {when: ground_class == 'I' and 0.3 <= structure.period <= 0.7, value: 2.0}
    - {when: ground_class == 'I' and 0.7 < structure.period, formula: 1.24 / structure.period**(4/3)}
    - {when: ground_class == 'II' and structure.period < 0.4, formula: 3.22 * structure.period**(2/3)}
    - {when: ground_class == 'II' and 0.4 <= structure.period <= 1.2, value: 1.75}
    - {when: ground_class == 'II' and 1.2 < structure.period, formula: 2.23 / structure.period**(4/3)}
    - {when: ground_class == 'III' and structure.period < 0.5, formula: 2.38 * structure.period**(2/3)}
    - {when: ground_class == 'III' and 0.5 <= structure.period <= 1.5, value: 1.50}
    - {when: ground_class == 'III' and 1.5 < structure.period, formula: 2.57 / structure.period**(4/3)}
  examples:
    - {given: {ground_class: I, structure.period: 0.299}, expect: 1.994262}
    - {given: {ground_class: I, structure.period: 0.3}, expect: 2}
    - {given: {ground_class: I, structure.period: 0.7}, expect: 2}
    - {given: {ground_class: I, structure.period: 0.71}, expect: 1.95769}
    - {given: {ground_class: II, structure.period: 0.399}, expect: 1.74517}
    - {given: {ground_class: II, structure.period: 0.4}, expect: 1.75}
    - {given: {ground_class: II, structure.period: 1.2}, expect: 1.75}
    - {given: {ground_class: II, structure.period: 1.21}, expect: 1.729515}
    - {given: {ground_class: III, structure.period: 0.499}, expect: 1.497306}
    - {given: {ground_class: III, structure.period: 0.5}, expect: 1.5}
    - {given: {ground_class: III, structure.period: 1.5}, expect: 1.5}
    - {given: {ground_class: III, structure.period: 1.51}, expect: 1.483533}
