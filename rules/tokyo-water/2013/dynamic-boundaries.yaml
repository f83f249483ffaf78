# A dynamic analysis made with another program: boundaries and damping.

dynamic_side_boundary_check:
  title: {en: Side boundary, ja: 側方境界}
  clause: 3.3.7(7), table 3.6
  force: standard
  applies: dynamic_coupled
  check: >-
    dynamic.side_boundary in ['viscous', 'pseudo_free'] or (dynamic.side_boundary == 'roller' and
    'vertical_displacement' not in dynamic.verified)
  note:
    en: Use a viscous, periodic or tied boundary. Rollers will do only where vertical displacement is not verified.
    ja: 粘性境界か擬似自由境界とする。水平ローラーは、鉛直方向の変位を照査しない場合に限る。
  examples:
    - {given: {dynamic_coupled: true, dynamic.side_boundary: viscous}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.side_boundary: pseudo_free}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.side_boundary: roller, dynamic.verified: [flexure]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.side_boundary: roller, dynamic.verified: [vertical_displacement]}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.side_boundary: fixed_boundary}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_structure_width:
  title: {en: Width of the structure in the section analysed, ja: 解析断面での構造物幅}
  clause: 3.3.7(7)
  detail: true
  unit: m
  cases:
    - {when: Given(dynamic.structure_width), formula: dynamic.structure_width}
    - formula: Max(structure.length, structure.width)
      assume: {en: The section analysed is taken along the longer side, ja: 解析断面は構造物の長辺方向とした}
  examples:
    - {given: {dynamic.structure_width: 20}, expect: 20}
    - {given: {structure.length: 30, structure.width: 20}, expect: 30, assumed: true}

dynamic_width_check:
  title: {en: Width of the soil model, ja: 解析領域の片側幅}
  clause: 3.3.7(7)
  applies: dynamic_coupled
  check: dynamic.side_width >= 5 * dynamic.model_depth or dynamic.side_width >= 10 * dynamic_structure_width
  note:
    en: Extend the soil on each side to 5 times its depth, or 10 times the width of the structure.
    ja: 片側幅を、解析領域の深さの5倍以上または構造物幅の10倍以上とする。
  reading:
    en: The width on one side is measured from the face of the structure. The clause requires either length, while the table of standards advises the first.
    ja: 片側幅は構造物の側面から測るものとした。本文はいずれかの確保を求め、標準の表は深さの5倍を推奨している。
  examples:
    - {given: {dynamic_coupled: true, dynamic.side_width: 100, dynamic.model_depth: 20}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.side_width: 99.99, dynamic.model_depth: 20, dynamic_structure_width: 10}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.side_width: 100, dynamic.model_depth: 40, dynamic_structure_width: 10}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.model_depth: 20}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_width_advice_check:
  title: {en: Width of the soil model against its depth, ja: 解析領域の片側幅と深さの比}
  clause: 3.1.5(1), table 3.6
  force: advice
  applies: dynamic_coupled
  check: dynamic.side_width >= 5 * dynamic.model_depth
  note:
    en: Five times the depth on each side is desirable.
    ja: 片側幅は深さの5倍以上が望ましい。
  examples:
    - {given: {dynamic_coupled: true, dynamic.side_width: 100, dynamic.model_depth: 20}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.side_width: 99.99, dynamic.model_depth: 20}, status: deviation}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_boundary_response_check:
  title: {en: Response at the side boundary, ja: 側方境界付近の応答の検証}
  clause: 3.3.7(7), 3.3.6(3)
  force: advice
  applies: dynamic_coupled
  check: dynamic.boundary_compared
  note:
    en: Compare the response near the boundary with the 1D analysis.
    ja: 境界付近の応答を1次元解析の結果と比較するとよい。
  examples:
    - {given: {dynamic_coupled: true, dynamic.boundary_compared: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.boundary_compared: false}, status: deviation}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_base_boundary_check:
  title: {en: Base boundary, ja: 底面境界}
  clause: 3.3.7(7), (8), table 3.6
  force: standard
  applies: dynamic_coupled
  check: dynamic.base_boundary == 'viscous'
  note:
    en: A viscous base lets energy radiate downwards and takes a 2E wave.
    ja: 地下逸散減衰と2E波の入力のため、底面は粘性境界とする。
  examples:
    - {given: {dynamic_coupled: true, dynamic.base_boundary: viscous}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.base_boundary: fixed_boundary}, status: fail}
    - {given: {dynamic_coupled: true}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_damping_check:
  title: {en: Viscous damping, ja: 粘性減衰}
  clause: 3.3.7(8), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.damping in ['rayleigh', 'mass_and_stiffness']
  note:
    en: Use damping proportional to both mass and stiffness, such as Rayleigh damping.
    ja: レーリー減衰など、質量比例と剛性比例を合わせた減衰とする。
  examples:
    - {given: {dynamic_declared: true, dynamic.damping: rayleigh}, status: pass}
    - {given: {dynamic_declared: true, dynamic.damping: mass_and_stiffness}, status: pass}
    - {given: {dynamic_declared: true, dynamic.damping: other_model}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_damping_ratio_check:
  title: {en: Damping ratios behind the viscous damping, ja: 粘性減衰の設定に用いる減衰定数}
  clause: 3.3.7(8)
  applies: dynamic_declared
  check: dynamic.damping_excludes_yielding
  note:
    en: Hysteresis already absorbs energy, so set viscous damping from the ratios of the linear range.
    ja: 塑性化による吸収は履歴減衰で考慮されるため、線形時の減衰定数を用いる。
  examples:
    - {given: {dynamic_declared: true, dynamic.damping_excludes_yielding: true}, status: pass}
    - {given: {dynamic_declared: true, dynamic.damping_excludes_yielding: false}, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}
