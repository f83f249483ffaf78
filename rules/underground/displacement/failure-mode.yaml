terms:
  bending_first: {en: bending first, ja: 曲げ破壊先行}
  shear_first: {en: shear first, ja: せん断破壊先行}

buried_member:
  title: {en: Member, ja: 部材}
  clause: 3.4.14
  applies: Given(buried.members)
  rows: buried.members
  label: buried_member.name

buried_failure_mode:
  title: {en: Failure mode, ja: 破壊モード}
  clause: 3.4.14
  for: buried_member
  formula: "'bending_first' if buried_member.shear_at_flexural_capacity < buried_member.shear_capacity else 'shear_first'"
  reading:
    en: The test is in a missing figure. Bending comes first when the shear at the flexural capacity is below the shear capacity; a tie counts as shear.
    ja: 判定式の図は参照できない。曲げ耐力に達するときのせん断力がせん断耐力を下回れば曲げ破壊先行とし、等しい場合はせん断破壊先行とする。
  examples:
    - {given: {buried_member.shear_at_flexural_capacity: [399, 400], buried_member.shear_capacity: [400, 400]}, expect: [bending_first, shear_first]}

performance_margin:
  title: {en: Margin required of capacity over demand, ja: 照査の裕度}
  clause: 3.4.14
  detail: true
  cases:
    - {when: Given(buried.margin), formula: buried.margin}
    - value: 1
      assume: {en: 'The chapter leaves the margin open, and none is required beyond the capacities given', ja: 裕度は今後の課題とされているため、入力した耐力・靱性率に上乗せしないものとした}
  examples:
    - {given: {buried.margin: 1.2}, expect: 1.2}
    - {expect: 1, assumed: true}

performance2_check:
  title: {en: Seismic performance 2, ja: 耐震性能2の照査}
  clause: 3.4.14
  for: buried_member
  check:
    - {when: buried_failure_mode == 'bending_first', formula: performance_margin * buried_member.ductility_demand <= buried_member.ductility_capacity}
    - otherwise: performance_margin * Abs(buried_member.shear) <= buried_member.shear_capacity
  examples:
    - given: {buried.margin: 1.5, buried_failure_mode: [bending_first, bending_first], buried_member.ductility_demand: [4, 4.1], buried_member.ductility_capacity: [6, 6]}
      expect: [true, false]
    - given: {buried.margin: 1.5, buried_failure_mode: [shear_first, shear_first], buried_member.shear: [200, -201], buried_member.shear_capacity: [300, 300]}
      expect: [true, false]
