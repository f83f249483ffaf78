terms:
  fl_low: {en: FL up to 1/3, ja: FL ≦ 1/3}
  fl_middle: {en: FL over 1/3 and up to 2/3, ja: 1/3 < FL ≦ 2/3}
  fl_high: {en: FL over 2/3 and up to 1, ja: 2/3 < FL ≦ 1}
  to_10_m: {en: down to 10 m, ja: 深度10m以浅}
  below_10_m: {en: below 10 m, ja: 深度10m超}

soil_reduction_table:
  title: {en: 'Reduction factor DE, in sixths', ja: 土質定数の低減係数 DE（6分の1単位）}
  clause: soil reduction
  table:
    keys: 2
    columns: [fl_band, depth_band, level2_loose, level2_dense, level1_loose, level1_dense]  # loose: R ≤ 0.3
    rows:
      - [fl_low, to_10_m, 0, 1, 1, 2]
      - [fl_low, below_10_m, 2, 2, 4, 4]
      - [fl_middle, to_10_m, 2, 4, 4, 6]
      - [fl_middle, below_10_m, 4, 4, 6, 6]
      - [fl_high, to_10_m, 4, 6, 6, 6]
      - [fl_high, below_10_m, 6, 6, 6, 6]
  provenance: unverified
  source:
    en: 道路橋示方書 V. The Level 2 columns rest on one secondary source; the Level 1 columns are not confirmed
    ja: 道路橋示方書 V。レベル2の値は二次資料1件による。レベル1の値は未確認

soil_reduction:
  title: {en: Reduction factor for soil constants, ja: 土質定数の低減係数}
  clause: soil reduction
  parameters: [level, fl, resistance, depth]
  cases:
    - {when: not Applies(fl) or fl > 1, value: 1}
    - when: level == 1 and resistance <= 0.3
      formula: >-
        Lookup(soil_reduction_table.level1_loose, 'fl_low' if fl <= 1 / 3 else 'fl_middle' if fl <= 2 / 3 else 'fl_high',
        'to_10_m' if depth <= 10 else 'below_10_m') / 6
    - when: level == 1
      formula: >-
        Lookup(soil_reduction_table.level1_dense, 'fl_low' if fl <= 1 / 3 else 'fl_middle' if fl <= 2 / 3 else 'fl_high',
        'to_10_m' if depth <= 10 else 'below_10_m') / 6
    - when: resistance <= 0.3
      formula: >-
        Lookup(soil_reduction_table.level2_loose, 'fl_low' if fl <= 1 / 3 else 'fl_middle' if fl <= 2 / 3 else 'fl_high',
        'to_10_m' if depth <= 10 else 'below_10_m') / 6
    - when: resistance > 0.3
      formula: >-
        Lookup(soil_reduction_table.level2_dense, 'fl_low' if fl <= 1 / 3 else 'fl_middle' if fl <= 2 / 3 else 'fl_high',
        'to_10_m' if depth <= 10 else 'below_10_m') / 6
  reading:
    en: The table ends at 20 m. Where liquefaction is assessed deeper than that, its last rows are used.
    ja: 表は深度20mまでである。それより深くまで液状化を判定する場合は、10m超の行を用いる。
  provenance: unverified
  source: 道路橋示方書 V
  examples:
    - {given: {level: 2, fl: 1.001}, expect: 1}
    - {given: {level: 1, fl: 0.334, resistance: 0.3, depth: 5}, expect: 2/3}
    - {given: {level: 1, fl: 2/3, resistance: 0.3, depth: 5}, expect: 2/3}
    - {given: {level: 1, fl: 1/3, resistance: 0.4, depth: 5}, expect: 1/3}
    - {given: {level: 2, fl: 0.334, resistance: 0.3, depth: 5}, expect: 1/3}
    - {given: {level: 2, fl: 2/3, resistance: 0.3, depth: 5}, expect: 1/3}
    - {given: {level: 2, fl: 1/3, resistance: 0.4, depth: 5}, expect: 1/6}
    - {given: {level: 2, fl: not_applicable}, expect: 1}
    - {given: {level: 2, fl: 1, resistance: 0.3, depth: 5}, expect: 2/3}
    - {given: {level: 2, fl: 1/3, resistance: 0.3, depth: 10}, expect: 0}
    - {given: {level: 2, fl: 1/3, resistance: 0.301, depth: 10}, expect: 1/6}
    - {given: {level: 1, fl: 1/3, resistance: 0.3, depth: 10}, expect: 1/6}
    - {given: {level: 1, fl: 1/3, resistance: 0.301, depth: 10}, expect: 1/3}
    - {given: {level: 2, fl: 1/3, resistance: 0.3, depth: 10.01}, expect: 1/3}
    - {given: {level: 2, fl: 1/3, resistance: 0.301, depth: 10.01}, expect: 1/3}
    - {given: {level: 1, fl: 1/3, resistance: 0.3, depth: 20}, expect: 2/3}
    - {given: {level: 1, fl: 1/3, resistance: 0.301, depth: 20}, expect: 2/3}
    - {given: {level: 2, fl: 0.334, resistance: 0.3, depth: 10}, expect: 1/3}
    - {given: {level: 2, fl: 2/3, resistance: 0.301, depth: 10}, expect: 2/3}
    - {given: {level: 1, fl: 0.334, resistance: 0.3, depth: 10}, expect: 2/3}
    - {given: {level: 1, fl: 2/3, resistance: 0.301, depth: 10}, expect: 1}
    - {given: {level: 2, fl: 0.334, resistance: 0.3, depth: 10.01}, expect: 2/3}
    - {given: {level: 2, fl: 2/3, resistance: 0.301, depth: 10.01}, expect: 2/3}
    - {given: {level: 1, fl: 0.334, resistance: 0.3, depth: 20}, expect: 1}
    - {given: {level: 1, fl: 2/3, resistance: 0.301, depth: 20}, expect: 1}
    - {given: {level: 2, fl: 0.667, resistance: 0.3, depth: 10}, expect: 2/3}
    - {given: {level: 2, fl: 1, resistance: 0.301, depth: 10}, expect: 1}
    - {given: {level: 1, fl: 0.667, resistance: 0.3, depth: 10}, expect: 1}
    - {given: {level: 1, fl: 1, resistance: 0.301, depth: 10}, expect: 1}
    - {given: {level: 2, fl: 0.667, resistance: 0.3, depth: 10.01}, expect: 1}
    - {given: {level: 2, fl: 1, resistance: 0.301, depth: 10.01}, expect: 1}
    - {given: {level: 1, fl: 0.667, resistance: 0.3, depth: 20}, expect: 1}
    - {given: {level: 1, fl: 1, resistance: 0.301, depth: 20}, expect: 1}
