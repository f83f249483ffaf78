terms:
  clay: {en: clay, ja: 粘性土}

pile_factor_table:
  title: {en: Factors for the lateral resistance of piles, ja: 杭軸直角方向抵抗特性の補正係数}
  clause: 4.3.3(4), table 4.3.7
  table:
    columns: [soil, alpha_k, alpha_p]
    rows: [[sandy_soil, 1.5, 3.0], [clay, 1.5, 1.5]]
  why: &piles
    en: The draft prints the formulas and factors for piles, for which the handbook refers to its section 6.9.5. The values there may be the same.
    ja: 手引きが 6.9.5 の参照にとどめていた杭の算定式と補正係数を、改定案は本節に示した。6.9.5 と値が異なるとは限らない。

pile_ground:
  title: {en: Kind of ground for the pile factors, ja: 補正係数に用いる地盤の種類}
  clause: 4.3.3(4), table 4.3.7
  for: front_layer
  detail: true
  formula: "'clay' if front_layer.soil == 'clay' else 'sandy_soil'"
  why: *piles
  examples:
    - {given: {front_layer.soil: [sand_or_gravel, clay]}, expect: [sandy_soil, clay]}

pile_spring:
  title: {en: Horizontal subgrade reaction of a pile in a group, ja: 杭の水平方向地盤ばね定数}
  clause: 4.3.3(4), eq. 4.3.28, table 4.3.7
  symbol: k_HE
  for: front_layer
  unit: kN/m^3
  force: required
  applies: Given(front_ground.piles)
  formula: 2 / 3 * Lookup(pile_factor_table.alpha_k, pile_ground) * front_layer.reaction
  reading:
    en: ηk = 2/3 is printed once, and is taken for both kinds of ground.
    ja: ηk = 2/3 は一度だけ示されるが、砂質地盤と粘性土地盤に共通とする。
  why: *piles
  examples:
    - {given: {front_ground.piles: true, front_layer.soil: [sandy_soil, clay], front_layer.reaction: 30000}, expect: [30000, 30000]}

pile_limit_factor:
  clause: 4.3.3(4), eq. 4.3.28, table 4.3.7
  cases:
    - when: pile_ground == 'sandy_soil'
      formula: Min(front_ground.piles.spacing / front_ground.piles.diameter, Lookup(pile_factor_table.alpha_p, pile_ground))
    - {when: front_layer.n <= 2, value: 1.0}
    - otherwise: 1.0 * Lookup(pile_factor_table.alpha_p, pile_ground)
  reading:
    en: Note 1 prints "ηp, αp"; it is their product that equals spacing over diameter. The limit is printed as pHE and pHi as well as pHU.
    ja: 注1の「ηp, αp」は積 ηp·αp と読む。上限値の記号 pHE、pHi は pHU と同じものとする。
  why: *piles
  examples:
    - given: {front_ground.piles: true, front_ground.piles.diameter: 1, front_ground.piles.spacing: 2.5, front_layer.soil: [sandy_soil, clay, clay], front_layer.n: [1, 2, 2.01]}
      expect: [2.5, 1, 1.5]
    - {given: {front_ground.piles: true, front_ground.piles.diameter: 1, front_ground.piles.spacing: 4, front_layer.soil: sandy_soil}, expect: 3}

rear_pile_share:
  title: {en: Share of the limit for piles behind the front row, ja: 最前列以外の杭の上限値に乗じる比}
  clause: 4.3.3(4), table 4.3.7
  for: front_layer
  force: required
  applies: Given(front_ground.piles)
  formula: 1 / 2 if pile_ground == 'sandy_soil' else 1
  why: *piles
  examples:
    - {given: {front_ground.piles: true, front_layer.soil: [sandy_soil, clay]}, expect: [0.5, 1]}

footing_loading_width:
  title: {en: Equivalent loading width of the footing, ja: フーチング前面の換算載荷幅}
  clause: 4.3.3(4), eq. 4.3.31
  symbol: B_H
  unit: m
  detail: true
  formula: Min(front_ground.footing.width, sqrt(front_ground.footing.width * front_ground.footing.embedment))
  why: &footing
    en: The draft prints the formulas for a footing, for which the handbook refers to its section 6.9.5.
    ja: 手引きが 6.9.5 の参照にとどめていたフーチング前面地盤の算定式を、改定案は本節に示した。
  examples:
    - {given: {front_ground.footing.width: 8, front_ground.footing.embedment: 2}, expect: 4}
    - {given: {front_ground.footing.width: 2, front_ground.footing.embedment: 3}, expect: 2}

subgrade_reaction: {clause: '4.3.3(4), eq. 4.3.31', provenance: printed, source: null, why: *footing}

footing_modulus:
  title: {en: αk kH0 times the width of the plate, ja: αk·kH0 に載荷板の幅を乗じた値}
  clause: 4.3.3(4), eq. 4.3.31
  unit: kN/m^2
  detail: true
  formula: 1.0 * front_ground.footing.plate_reaction * 0.3  # αk = 1.0
  expects: {front_ground.footing.plate_reaction: kN/m^3}
  why: *footing
  examples:
    - {given: {front_ground.footing.plate_reaction: 80000}, expect: 24000}

footing_spring:
  title: {en: Horizontal subgrade reaction of the footing, ja: フーチング前面の水平方向地盤ばね定数}
  clause: 4.3.3(4), eq. 4.3.31
  symbol: k_HE
  unit: kN/m^3
  force: required
  applies: Given(front_ground.footing)
  use: subgrade_reaction
  with: {modulus: footing_modulus, area: footing_loading_width**2}
  why: *footing
  examples:
    - {given: {front_ground.footing: true, front_ground.footing.plate_reaction: 80000, footing_loading_width: 4.8}, expect: 10000}

footing_limit_factor:
  clause: 4.3.3(4), eq. 4.3.33
  formula: Min(1.0 + 0.5 * front_ground.footing.depth / front_ground.footing.width, 3.0)
  why: *footing
  examples:
    - {given: {front_ground.footing: true, front_ground.footing.depth: 2, front_ground.footing.width: 5}, expect: 1.2}
    - {given: {front_ground.footing: true, front_ground.footing.depth: 9, front_ground.footing.width: 2}, expect: 3}

pile_limit_top: {clause: '4.3.3(4), eq. 4.3.28'}
pile_limit_bottom: {clause: '4.3.3(4), eq. 4.3.28'}
footing_limit: {clause: '4.3.3(4), eq. 4.3.32'}
