sand_na:
  clause: 2.3.5(2)
  why: &revised
    en: Following the revised national guideline, the FL method now refers to the 2017 road bridge specifications.
    ja: 指針の改定に伴い、FL法の参照先が平成29年版の道路橋示方書になったため。
loose_rl: {clause: 2.3.5(2), why: *revised}
fines_cfc: {clause: 2.3.5(2), why: *revised}

fl_kh_trench:
  title: {en: Seismic coefficient for FL in a trench earthquake, ja: 液状化判定に用いる水平震度（レベル2・海溝型）}
  clause: 2.3.5(2)
  symbol: k_hg
  detail: true
  overridable: true
  formula: kh02_trench
  why: &trench
    en: The Taisho Kanto earthquake, a trench earthquake, became a design scenario with the new damage estimate.
    ja: 被害想定の見直しで、海溝型の大正関東地震が設計地震動に加わったため。
  examples:
    - {given: {kh02_trench: 0.65}, expect: 0.65}

fl_trench:
  clause: 2.3.5(2)
  why: *trench

fl_level2:
  cases:
    - {when: not Applies(fl_kh_trench), formula: fl_inland}
    - otherwise: Min(fl_inland, fl_trench)
  reading:
    en: >-
      FL follows the 2017 road bridge form. Where Taisho Kanto applies, FL is also found with its own coefficient and
      cw = 1, and the lower FL counts.
    ja: FL は道路橋示方書（平成29年）の式による。大正関東地震が対象となる地点では、その震度と cw = 1 でも FL を求め、小さい方を採る。
  why: *trench
  examples:
    - {given: {fl_inland: [0.4, 0.4], fl_trench: [0.3, 0.5], fl_kh_trench: 0.65}, expect: [0.3, 0.4]}
    - {given: {fl_inland: 0.4, kh02_trench: not_applicable}, expect: 0.4}
    - {given: {fl_inland: 0.4, kh02_trench: null}, status: needs_input}
    - {given: {water_depth: 2, point_depth: 1.3}, status: not_applicable}
