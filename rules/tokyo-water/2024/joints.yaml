joint: {clause: 3.3.4(5)ウ}
joint_motion_check: {clause: 3.3.4(5)ウ}
joint_utilisation: {clause: '3.3.4(5)ウ, 3.4.1'}
joint_displacement_check: {clause: '3.3.4(5)ウ, 3.4.1'}

joint_vertical:
  clause: 3.2.7(5), (10)
  formula: joint.vertical + joint.settlement
  why:
    en: The vertical movement now includes consolidation settlement.
    ja: 鉛直方向の相対変位に、常時の圧密沈下を含めることとした。
  examples:
    - {given: {joint.vertical: 20, joint.settlement: 15}, expect: 35}

joint_horizontal:
  clause: 3.2.7(5), (10)
  cases:
    - when: joint.analysis == 'ground_response'
      formula: Max(joint.horizontal, joint.vertical) if Given(joint.horizontal) else joint.vertical
    - otherwise: joint.horizontal
  reading:
    en: With only a ground response analysis, the horizontal movement is taken as the seismic vertical one, unless a larger value is given.
    ja: 地盤応答解析だけの場合、水平方向の相対変位は地震時の鉛直変位と同値とし、より大きい値の入力があればそれを用いる。
  why:
    en: A ground model alone gives one displacement, which now stands for both directions.
    ja: 地盤モデルだけで解析する場合は、鉛直方向と水平方向の相対変位を同値として扱うこととした。
  examples:
    - given: {joint.analysis: [ground_response, ground_response, coupled_dynamic], joint.horizontal: [10, null, 10], joint.vertical: 20}
      expect: [20, 20, 10]

joint_movement_small:
  title: {en: The movement is small, ja: 相対変位が小さいかの判断}
  clause: 3.2.7(5), (10)
  for: joint
  question:
    en: Is the movement here small, some tens of millimetres at most?
    ja: この箇所の相対変位は、数十mm程度までの比較的小さい値ですか。
  about: [joint_horizontal, joint_vertical]
  why: &added
    en: Joints and pipe penetrations that moved far have leaked, so large movement now calls for more.
    ja: 相対変位の大きい目地や管路貫通部で漏水が生じているため、変位が大きい場合の扱いを追加した。
  examples:
    - {given: {joint.vertical: 20}, status: needs_judgement}

joint_analysis_check:
  title: {en: Analysis behind the movement, ja: 相対変位の算定方法の照査}
  clause: 3.2.7(5), (10)
  for: joint
  force: standard
  check: joint.analysis != 'static_sum' or joint_movement_small
  note: {en: Only a small movement may be summed from static results., ja: 静的解析の集計で求めてよいのは、変位が小さい場合に限る。}
  why: *added
  examples:
    - given: {joint.analysis: [static_sum, static_sum, coupled_dynamic], joint_movement_small: [true, false, false]}
      expect: [true, false, true]

joint_contact_check:
  title: {en: Stress at the joint faces or the pipe penetration, ja: 目地の接触面・管路貫通部の応力度の照査}
  clause: 3.2.7(5), (10)
  for: joint
  applies: not joint_movement_small
  check: joint.contact_stress <= joint.allowable_contact_stress
  note:
    en: At a joint this is the bearing stress. Where the vertical movement matters, check bending and shear there as well.
    ja: 目地では支圧応力度を照査する。鉛直方向の変位が無視できない場合は、曲げとせん断の応力度も照査する。
  why: *added
  examples:
    - given: {joint_movement_small: [false, false, true], joint.contact_stress: [7, 7.1, null], joint.allowable_contact_stress: 7}
      expect: [true, false, null]
