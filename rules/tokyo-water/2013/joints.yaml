joint:
  title: {en: Joint or pipe connection, ja: 目地・取合い管路}
  clause: 3.2.4(5)ウ
  applies: Given(joints) or not Given(structure.has_joints) or structure.has_joints
  rows: joints
  label: joint.name

joint_motion_check:
  title: {en: Motion that the displacements were computed for, ja: 相対変位の算定に用いた地震動の照査}
  clause: 3.2.4(5)ウ
  for: joint
  check: joint.kh02 >= kh02
  note:
    en: Displacements computed for a weaker motion than this edition's are stale. Compute them again.
    ja: この年版より小さい地震動で求めた変位は使えない。算定し直す。
  examples:
    - {given: {joint.kh02: [0.8, 0.79], kh02: 0.8}, expect: [true, false]}

joint_vertical:
  title: {en: Vertical relative displacement, ja: 鉛直方向の相対変位}
  clause: 3.3.7(5)イ
  symbol: delta_v
  for: joint
  unit: mm
  detail: true
  formula: joint.vertical
  examples:
    - {given: {joint.vertical: 20}, expect: 20}

joint_horizontal:
  title: {en: Horizontal relative displacement, ja: 水平方向の相対変位}
  clause: 3.3.7(5)イ
  symbol: delta_h
  for: joint
  unit: mm
  detail: true
  formula: joint.horizontal
  examples:
    - {given: {joint.horizontal: 30}, expect: 30}

joint_utilisation:
  title: {en: Displacement over its allowance, ja: 相対変位と許容変位の比}
  clause: 3.2.4(5)ウ, 3.4.1
  for: joint
  formula: Max(joint_horizontal / joint.allowable_horizontal, joint_vertical / joint.allowable_vertical)
  reading:
    en: The allowance is the movement at which the waterstop or the flexible pipe is guaranteed tight. Each direction is checked alone, so give allowances that hold together.
    ja: 許容変位は止水板や可とう管が止水を保証する変形量とする。方向ごとに照査するため、同時に許容できる値を与える。
  examples:
    - given: {joint_horizontal: [30, 30], joint.allowable_horizontal: [50, 50], joint_vertical: [20, 80], joint.allowable_vertical: [100, 100]}
      expect: [0.6, 0.8]

joint_displacement_check:
  title: {en: Displacement at joints and pipe connections, ja: 目地・取合い管路の相対変位の照査}
  clause: 3.2.4(5)ウ, 3.4.1
  for: joint
  check: joint_utilisation <= 1
  note:
    en: Fit a joint or flexible pipe that allows more movement, or make the structure continuous.
    ja: 許容変位の大きい目地・可とう管とするか、構造物を一体化する。
  examples:
    - {given: {joint_utilisation: [1, 1.001]}, expect: [true, false]}
