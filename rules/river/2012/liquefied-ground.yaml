soil_reduction:
  clause: '6.3'
  reading:
    en: The guideline cites the factors without printing them. They apply to subgrade reaction, its upper limit and shaft friction of foundations.
    ja: 低減係数は道路橋示方書の引用で、指針に値はない。基礎の地盤反力係数、地盤反力度の上限値、最大周面摩擦力度に乗じる。

point_reduction_level2_1:
  title: {en: DE at Level 2-1, ja: DE（レベル2-1）}
  clause: '6.3'
  symbol: D_E
  for: point
  applies: Applies(point_assessed)
  use: soil_reduction
  with: {level: 2, fl: fl_trench, resistance: rl, depth: point_depth}
  examples:
    - {given: {point_assessed: true, fl_trench: 0.5, rl: 0.25, point_depth: 5}, expect: 1/3}

point_reduction_level2_2:
  title: {en: DE at Level 2-2, ja: DE（レベル2-2）}
  clause: '6.3'
  symbol: D_E
  for: point
  applies: Applies(point_assessed)
  use: soil_reduction
  with: {level: 2, fl: fl_inland, resistance: cw_inland * rl, depth: point_depth}
  examples:
    - {given: {point_assessed: true, fl_inland: 0.5, rl: 0.25, point_depth: 5}, expect: 2/3}

liquefaction_considered:
  title: {en: Liquefaction is allowed for, ja: 液状化が生じる土層の取扱い}
  clause: 6.1, 6.3
  applies: liquefies
  question:
    en: The ground liquefies. Does the design allow for it, by reduced soil constants for a foundation or reduced stiffness for a levee?
    ja: 液状化が生じる土層がある。基礎の土質定数や、堤防の変形解析でのせん断剛性の低減などにより、その影響を考慮したか。
  accept: [true]
  about: ['Smallest(fl_level2, point)', 'Each(point_depth, point, point_liquefies)']
  examples:
    - {given: {liquefies: true}, status: needs_judgement}
    - {given: {liquefies: false}, status: not_applicable}

lost_support_depth:
  title: {en: Underside of the deepest layer that liquefaction leaves with no resistance, ja: 液状化により地盤抵抗が期待できない土層の下面}
  clause: '4.6'
  unit: m
  detail: true
  cases:
    - {when: 'not liquefies or not Any(point_unsupported, point)', value: 0}
    - otherwise: Largest(At(layer_bottom, layer, point_layer), point, point_unsupported)
  examples:
    - {given: {liquefies: false}, expect: 0}
    - {given: {liquefies: true, layer.thickness: [2, 3, 4], test.depth: [1, 3, 6], point_unsupported: [true, true, false]}, expect: 5}

point_unsupported:
  title: {en: DE is zero at this depth, ja: この深度で DE が0}
  clause: '4.6'
  for: point
  detail: true
  formula: Applies(point_assessed) and Min(point_reduction_level2_1, point_reduction_level2_2) == 0
  examples:
    - {given: {point_assessed: [true, true], point_reduction_level2_1: [0.5, 0.5], point_reduction_level2_2: [0, 0.5]}, expect: [true, false]}

design_surface_depth:
  title: {en: Depth of the design ground surface, ja: 耐震性能照査上の地盤面の深度}
  clause: '4.6'
  unit: m
  overridable: true
  cases:
    - {when: Given(river.unreliable_depth), formula: 'Max(river.unreliable_depth, lost_support_depth)'}
    - formula: lost_support_depth
      assume:
        en: No soil is taken to be very soft or liable to scour. State any as river.unreliable_depth
        ja: ごく軟弱な土層や洗掘され得る地盤はないものとした。ある場合は river.unreliable_depth に記入する
  reading:
    en: >-
      Liquefied soil is taken to give no resistance where DE is 0 in either Level 2 type. The surface is the underside
      of the deepest layer with such a depth in it, whatever lies above. Divide a thick layer to place it more closely.
    ja: >-
      レベル2-1または2-2で DE が0となる深度を含む層を地盤抵抗が期待できない土層とし、上位の層によらず、最も深いものの下面を地盤面とする。厚い層は分割して入力するとよい。
  examples:
    - {given: {lost_support_depth: 5}, expect: 5, assumed: true}
    - {given: {lost_support_depth: 5, river.unreliable_depth: 7}, expect: 7, assumed: false}

levee_body_considered:
  title: {en: Liquefaction within the levee, ja: 堤体の液状化の考慮}
  clause: '6.1'
  applies: is_levee
  question:
    en: FL speaks only for the foundation ground. Was liquefaction of the levee's own fill examined by 4.2 of part II?
    ja: FL による判定は基礎地盤だけが対象である。堤体の液状化は、堤防編4.2の手法で検討したか。
  accept: [true]
  examples:
    - {given: {river.kind: levee}, status: needs_judgement}
    - {given: {river.kind: levee}, answer: false, status: fail}
    - {given: {river.kind: weir}, status: not_applicable}
