kh_level1:
  title: {en: Seismic coefficient of Level 1, ja: レベル1地震動の水平震度}
  clause: '5.6'
  symbol: k_h
  applies: structure_responds
  formula: Max(0.1, zone_factor * standard_kh_level1)
  round: 2
  examples:
    - {given: {site.zone: moderate, ground_class: III, structure.period: 1}, expect: 0.26}
    - {given: {site.zone: weak, ground_class: I, structure.period: 4}, expect: 0.1}
    - {given: {zone_factor: 1, standard_kh_level1: 0.104}, expect: 0.1}
    - {given: {river.kind: levee}, status: not_applicable}

kh_level2_1:
  title: {en: Seismic coefficient of Level 2-1, ja: レベル2-1地震動の水平震度}
  clause: 5.7(1)
  symbol: k_h1
  applies: structure_responds
  formula: Max(0.4 * zone_factor, cs * Max(0.3, zone_factor * standard_kh_level2_1))
  round: 2
  reading: &floors
    en: The two floors apply in turn, the first before Cs and 0.4 cz after it. Only the final value is rounded.
    ja: 二つの下限値は、Cs を乗じる前の下限値、乗じた後の 0.4cz の順に適用する。丸めるのは最終の値だけとする。
  examples:
    - {given: {site.zone: moderate, ground_class: II, structure.period: 1, design.cs: 0.6}, expect: 0.43}
    - {given: {site.zone: weak, ground_class: I, structure.period: 5, design.cs: 1}, expect: 0.3}
    - {given: {site.zone: strong, ground_class: I, structure.period: 1, design.cs: 0.45}, expect: 0.4}

kh_level2_2:
  title: {en: Seismic coefficient of Level 2-2, ja: レベル2-2地震動の水平震度}
  clause: 5.7(2)
  symbol: k_h2
  applies: structure_responds
  formula: Max(0.4 * zone_factor, cs * Max(0.6, zone_factor * standard_kh_level2_2))
  round: 2
  reading: *floors
  examples:
    - {given: {site.zone: strong, ground_class: II, structure.period: 1, design.cs: 0.45}, expect: 0.79}
    - {given: {site.zone: weak, ground_class: I, structure.period: 3, design.cs: 0.8}, expect: 0.48}
    - {given: {site.zone: moderate, ground_class: I, structure.period: 3, design.cs: 0.45}, expect: 0.34}

# kh1 and kh2 are named by level, as in the other rulebooks. This guideline's symbols kh1 and kh2 are Levels 2-1 and 2-2.
kh1:
  title: {en: Level 1 design seismic coefficient, ja: レベル1設計水平震度}
  clause: '5.6'
  formula: kh_level1
  why: &by_period
    en: The river guideline sets the coefficient by natural period, ground class and zone, with no reduction for depth.
    ja: 河川の指針は水平震度を固有周期、地盤種別、地域区分で定め、深さによる低減を行わないため。
  examples:
    - {given: {kh_level1: 0.25}, expect: 0.25}

kh2:
  title: {en: 'Level 2 design seismic coefficient, the larger type', ja: レベル2設計水平震度（2-1と2-2の大きい方）}
  clause: '5.7'
  formula: Max(kh_level2_1, kh_level2_2)
  why: *by_period
  examples:
    - {given: {kh_level2_1: 0.4, kh_level2_2: 0.79}, expect: 0.79}
    - {given: {kh_level2_1: 1, kh_level2_2: 0.6}, expect: 1}

flow_duration:
  title: {en: Duration of flow in liquefied ground, ja: 液状化に伴う流動的な変形の継続時間}
  clause: '5.7'
  symbol: T_ul
  unit: s
  applies: Given(river.magnitude)
  force: required
  expects: {river.magnitude: ''}
  cases:
    - when: river.magnitude > 6
      formula: -1144 + 602.0 * river.magnitude - 104.5 * river.magnitude**2 + 6.035 * river.magnitude**3
    - out_of_range: {en: The formula holds only for magnitudes above 6, ja: この式はマグニチュードが6を超える場合に限る}
  examples:
    - {given: {river.magnitude: 7}, expect: 19.505}
    - {given: {river.magnitude: 8}, expect: 73.92}
    - {given: {river.magnitude: 6}, status: out_of_range}
    - {status: not_applicable}
