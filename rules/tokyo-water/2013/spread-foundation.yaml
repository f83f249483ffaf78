foundation_code_year:
  title: {en: Year of the road bridge specifications used for the foundation, ja: 基礎の照査に用いた道路橋示方書の年版}
  clause: 3.2.4(5)ア, table 3.10
  applies: structure.foundation == 'spread'
  value: 2012
  examples:
    - {given: {structure.foundation: spread}, expect: 2012}
    - {given: {structure.foundation: piles}, status: not_applicable}

overturning_checked:
  title: {en: Overturning is checked, ja: 転倒の照査の要否}
  clause: 3.2.4(5)ア, table 3.10
  detail: true
  formula: static_method_used != 'response_displacement'
  examples:
    - {given: {static_method_used: seismic_coefficient}, expect: true}
    - {given: {static_method_used: response_displacement}, expect: false}

base_load:
  title: {en: Loads on the base from another analysis, ja: 別途求めた底面作用力}
  clause: 3.2.4(5)イ
  applies: base_loads_supplied
  rows: foundation.loads
  label: base_load.name

base_loads_supplied:
  title: {en: The loads on the base come from another analysis, ja: 底面作用力を別途の解析によるか}
  clause: 3.2.4(5)イ
  detail: true
  formula: structure.foundation == 'spread' and (Given(foundation.loads) or not has_frame)
  examples:
    - {given: {structure.foundation: spread, has_frame: false}, expect: true}
    - {given: {structure.foundation: spread, has_frame: true}, expect: false}
    - {given: {structure.foundation: piles}, expect: false}

base_loads_check:
  title: {en: The loads on the base are those of this edition, ja: 底面作用力の荷重条件の照査}
  clause: 3.2.4(5)イ
  applies: base_loads_supplied
  check: Subset(level1_load_cases, Each(base_load.load_case, base_load, base_load.kh >= kh1)) and All(base_load.kh >= kh1, base_load)
  note:
    en: Give every Level 1 load case, each computed at Kh1 or more, with earth pressure and buoyancy.
    ja: レベル1地震動のすべての荷重ケースを、Kh1 以上の震度で、地震時土圧と浮力を含めて与える。
  examples:
    - {given: {base_loads_supplied: true, level1_load_cases: [full, empty], base_load.load_case: [full, empty], base_load.kh: [0.2, 0.2], kh1: 0.2}, status: pass}
    - {given: {base_loads_supplied: true, level1_load_cases: [full, empty], base_load.load_case: [full, empty], base_load.kh: [0.2, 0.19], kh1: 0.2}, status: fail}
    - {given: {base_loads_supplied: true, level1_load_cases: [full, empty], base_load.load_case: full, base_load.kh: 0.2, kh1: 0.2}, status: fail}

base_case:
  title: {en: Level 1 case for the foundation, ja: 直接基礎の照査ケース}
  clause: 3.2.4(5)ア, table 3.10
  applies: structure.foundation == 'spread'
  rows: Range(Count(base_load)) if base_loads_supplied else Each(frame_case.key, frame_case, frame_case.level == 1)
  label: At(base_load.name, base_load, base_case.index) if base_loads_supplied else At(frame_case_title, frame_case, base_case.key)

frame_case_title:
  title: {en: Name of the case, ja: ケース名}
  clause: 3.2.4(5)ア
  for: frame_case
  detail: true
  formula: '[frame_load.name, frame_case.name]'
  examples:
    - {given: {frame_load.name: full, frame_case.name: rightward}, expect: [[full, rightward]]}

of_base_case:
  title: {en: A load on the whole base, ja: 底面全体の作用力}
  clause: 3.2.4(5)イ
  parameters: [supplied, per_metre]
  cases:
    - {when: base_loads_supplied, formula: 'At(supplied, base_load, base_case.index)'}
    - otherwise: At(per_metre, frame_case, base_case.key) * frame_breadth
  reading:
    en: From the frame, the base takes what the ground beside the walls does not. Only the analysed direction is checked.
    ja: 骨組解析では、側壁の地盤ばねが負担する分を除いた力を底面作用力とする。照査は解析断面の方向だけである。

base_case_vertical:
  title: {en: Vertical load on the base, ja: 底面の鉛直力}
  clause: 3.2.4(5)イ
  symbol: V
  for: base_case
  unit: kN
  detail: true
  use: of_base_case
  with: {supplied: base_load.vertical, per_metre: frame_case.base_vertical}
  examples:
    - {given: {base_loads_supplied: true, base_case: [a], base_load.vertical: 20000}, expect: [20000]}
    - {given: {structure.foundation: spread, has_frame: true, frame_case: [a, b, c], frame_case.level: [0, 1, 2], frame_case.base_vertical: [600, 700, 800], frame_breadth: 30}, expect: [21000]}

base_case_horizontal:
  title: {en: Horizontal load on the base, ja: 底面の水平力}
  clause: 3.2.4(5)イ
  symbol: H
  for: base_case
  unit: kN
  detail: true
  use: of_base_case
  with: {supplied: Abs(base_load.horizontal), per_metre: frame_case.base_horizontal}
  examples:
    - {given: {base_loads_supplied: true, base_case: [a], base_load.horizontal: -4000}, expect: [4000]}

base_case_moment:
  title: {en: Moment about the middle of the base, ja: 底面中心まわりのモーメント}
  clause: 3.2.4(5)イ
  symbol: M
  for: base_case
  unit: kN*m
  detail: true
  use: of_base_case
  with: {supplied: Abs(base_load.moment), per_metre: frame_case.base_moment}
  examples:
    - {given: {base_loads_supplied: true, base_case: [a], base_load.moment: -9000}, expect: [9000]}

base_case_span:
  title: {en: Width of the base along the shaking, ja: 加振方向の底面幅}
  clause: 3.2.4(5)イ
  symbol: B
  for: base_case
  unit: m
  detail: true
  cases:
    - {when: not base_loads_supplied, formula: frame_span}
    - otherwise: structure.width if At(base_load.along, base_load, base_case.index) == 'width' else structure.length
  examples:
    - {given: {base_loads_supplied: true, base_case: [a, b], base_load.along: [width, length], structure.width: 20, structure.length: 30}, expect: [20, 30]}
    - {given: {base_loads_supplied: false, base_case: [a], frame_span: 20}, expect: [20]}

base_case_breadth:
  title: {en: Length of the base across the shaking, ja: 加振直角方向の底面長}
  clause: 3.2.4(5)イ
  symbol: L
  for: base_case
  unit: m
  detail: true
  formula: structure.length * structure.width / base_case_span
  examples:
    - {given: {base_case_span: [20], structure.width: 20, structure.length: 30}, expect: [30]}

lateral_flow_considered:
  title: {en: Lateral flow is allowed for, ja: 側方流動の考慮}
  clause: 3.2.4(4)イ, (5)イ
  applies: not (Given(site.improved) and site.improved) and liquefies
  question:
    en: The ground liquefies. Is lateral flow either not expected at this site, or allowed for in the foundation? It need not act together with inertia.
    ja: 地盤が液状化します。側方流動は、地形・地盤条件から生じないと判断できるか、基礎の設計に考慮されていますか。慣性力と同時に作用させる必要はありません。
  accept: [true]
  about: [liquefies]
  examples:
    - {given: {liquefies: true}, status: needs_judgement}
    - {given: {liquefies: true}, answer: false, status: fail}
    - {given: {liquefies: true, site.improved: true}, status: not_applicable}
    - {given: {liquefies: false}, status: not_applicable}
