terms:
  level1: {en: Level 1, ja: レベル1}
  level2: {en: Level 2, ja: レベル2}
  displacement_method: {en: displacement method, ja: 変位法}

kh2_unreduced:
  title: {en: Level 2 coefficient at Cs = 1.0, ja: Cs=1.0 のレベル2設計水平震度}
  clause: 3.2.4(5)イ
  symbol: K_h0
  detail: true
  formula: Max(kh2, Round(kh02 - depth_ratio * (kh02 - kh02_bedrock) if underground else kh02, 2))
  examples:
    - {given: {kh2: 0.34, underground: true, kh02: 0.8, kh02_bedrock: 0.5, depth_ratio: 0.16}, expect: 0.75}
    - {given: {kh2: 0.3, underground: false, kh02: 0.25}, expect: 0.3}

pile_method:
  title: {en: Standard method for the piles, ja: 杭基礎の標準の耐震計算法}
  clause: 3.2.4(5)ア, table 3.10
  applies: structure.foundation == 'piles'
  formula: "'response_displacement' if static_method_used == 'response_displacement' else 'displacement_method'"
  examples:
    - {given: {structure.foundation: piles, static_method_used: seismic_coefficient}, expect: displacement_method}
    - {given: {structure.foundation: piles, static_method_used: response_displacement}, expect: response_displacement}
    - {given: {structure.foundation: spread}, status: not_applicable}

pile_forces_supplied:
  title: {en: The pile forces come from another analysis, ja: 杭の応答値を別途の解析によるか}
  clause: 3.2.4(5)ア
  detail: true
  formula: structure.foundation == 'piles' and (Given(foundation.pile_forces) or not has_frame)
  examples:
    - {given: {structure.foundation: piles, has_frame: false}, expect: true}
    - {given: {structure.foundation: piles, has_frame: true}, expect: false}
    - {given: {structure.foundation: spread}, expect: false}

pile_method_in_frame:
  title: {en: The frame's pile springs suit the standard method, ja: 骨組の杭頭ばねで標準の計算法を満たすか}
  clause: 3.2.4(5)ア
  detail: true
  formula: pile_method == 'displacement_method'

pile_method_check:
  title: {en: Method used for the piles, ja: 杭基礎の耐震計算法の照査}
  clause: 3.2.4(5)ア, table 3.10
  force: standard
  applies: structure.foundation == 'piles'
  check:
    - {when: pile_forces_supplied, formula: foundation.pile_method == pile_method}
    - {when: pile_method_in_frame, value: true}
    - needs_input: foundation.pile_forces
      note:
        en: The frame has springs at the pile heads only, and does not move the ground along the piles. Supply the forces from an analysis that does
        ja: 骨組モデルは杭頭ばねだけで、杭に沿う地盤変位を与えない。これを考慮した解析の応答値を与える
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, foundation.pile_method: displacement_method, pile_method: response_displacement}, status: fail}
    - {given: {structure.foundation: piles, pile_forces_supplied: false, pile_method: displacement_method}, status: pass}
    - {given: {structure.foundation: piles, pile_forces_supplied: false, pile_method: response_displacement}, status: needs_input}

pile_force:
  title: {en: Pile forces from another analysis, ja: 別途求めた杭の応答値}
  clause: 3.2.4(5)ア
  applies: pile_forces_supplied
  rows: foundation.pile_forces
  label: pile_force.name

pile_loads_check:
  title: {en: The pile forces are those of this edition, ja: 杭の応答値の荷重条件の照査}
  clause: 3.2.4(5)イ
  applies: pile_forces_supplied
  check: >-
    Any(pile_force.level == 1, pile_force) and Any(pile_force.level == 2, pile_force)
    and All(pile_force.kh >= (kh1 if pile_force.level == 1 else kh2_unreduced), pile_force)
  note:
    en: Give both levels. Level 2 forces must be computed at Cs = 1.0, even where the structure itself was not.
    ja: 両レベルの応答値を与える。躯体で低減した場合も、杭のレベル2地震動は Cs=1.0 で算定する。
  examples:
    - {given: {pile_forces_supplied: true, pile_force.level: [1, 2], pile_force.kh: [0.19, 0.75], kh1: 0.19, kh2_unreduced: 0.75}, status: pass}
    - {given: {pile_forces_supplied: true, pile_force.level: [1, 2], pile_force.kh: [0.19, 0.34], kh1: 0.19, kh2_unreduced: 0.75}, status: fail}
    - {given: {pile_forces_supplied: true, pile_force.level: 1, pile_force.kh: 0.19, kh1: 0.19}, status: fail}

pile_level:
  title: {en: Level of motion for the piles, ja: 杭の照査の地震動レベル}
  clause: 3.2.4(5)ア
  applies: structure.foundation == 'piles'
  rows: "['level1', 'level2']"

largest_pile_response:
  title: {en: Largest response of one pile at a level, ja: 地震動レベルごとの杭1本の最大応答値}
  clause: 3.2.4(5)ア, イ
  parameters: [supplied, framed]
  cases:
    - {when: pile_forces_supplied, formula: 'Largest(supplied, pile_force, pile_force.level == pile_level.index)'}
    - formula: Largest(framed, frame_case, frame_case.level == pile_level.index and (frame_case.level == 1 or frame_case.unreduced))
      assume:
        en: The frame's pile springs are linear and give the forces at the heads only, so the Level 2 limits must be yield values
        ja: 骨組モデルの杭ばねは線形で、応答値は杭頭のものである。レベル2の限界値には降伏に対する値を用いる

pile_compression:
  title: {en: Compression in one pile, ja: 杭1本の押込み力}
  clause: 3.2.4(5)ア
  symbol: P_N
  for: pile_level
  unit: kN
  detail: true
  use: largest_pile_response
  with: {supplied: pile_force.compression, framed: frame_case.pile_compression}
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, pile_force.level: [1, 2, 2], pile_force.compression: [10, 30, 20]}, expect: [10, 30]}
    - given: {structure.foundation: piles, pile_forces_supplied: false, frame_case.level: [0, 1, 2, 2], frame_case.unreduced: [false, false, false, true], frame_case.pile_compression: [90, 10, 40, 30]}
      expect: [10, 30]

pile_tension:
  title: {en: Tension in one pile, ja: 杭1本の引抜き力}
  clause: 3.2.4(5)ア
  symbol: P_T
  for: pile_level
  unit: kN
  detail: true
  use: largest_pile_response
  with: {supplied: pile_force.tension, framed: frame_case.pile_tension}
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, pile_force.level: [1, 2, 2], pile_force.tension: [10, 30, 20]}, expect: [10, 30]}

pile_shear:
  title: {en: Shear in one pile, ja: 杭1本のせん断力}
  clause: 3.2.4(5)ア
  symbol: S
  for: pile_level
  unit: kN
  detail: true
  use: largest_pile_response
  with: {supplied: pile_force.shear, framed: frame_case.pile_shear}
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, pile_force.level: [1, 2, 2], pile_force.shear: [10, 30, 20]}, expect: [10, 30]}

pile_moment:
  title: {en: Moment in one pile, ja: 杭1本の曲げモーメント}
  clause: 3.2.4(5)ア
  symbol: M
  for: pile_level
  unit: kN*m
  detail: true
  use: largest_pile_response
  with: {supplied: pile_force.moment, framed: frame_case.pile_moment}
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, pile_force.level: [1, 2, 2], pile_force.moment: [10, 30, 20]}, expect: [10, 30]}

pile_displacement:
  title: {en: Displacement of the pile heads, ja: 杭頭の水平変位}
  clause: 3.2.4(5)ア
  symbol: delta
  for: pile_level
  unit: mm
  detail: true
  use: largest_pile_response
  with: {supplied: pile_force.displacement, framed: 1000 * frame_case.base_displacement}
  examples:
    - {given: {structure.foundation: piles, pile_forces_supplied: true, pile_force.level: [1, 2, 2], pile_force.displacement: [10, 30, 20]}, expect: [10, 30]}
    - given: {structure.foundation: piles, pile_forces_supplied: false, frame_case.level: [0, 1, 2, 2], frame_case.unreduced: [false, false, false, true], frame_case.base_displacement: [0.09, 0.01, 0.04, 0.03]}
      expect: [10, 30]

pile_capacity_check:
  title: {en: Pile forces against their limits, ja: 杭の耐力の照査}
  clause: 3.2.4(5)ア, table 3.10
  for: pile_level
  check: >-
    pile_compression <= foundation.pile_limits[pile_level.key].compression
    and pile_tension <= foundation.pile_limits[pile_level.key].tension
    and pile_shear <= foundation.pile_limits[pile_level.key].shear
    and pile_moment <= foundation.pile_limits[pile_level.key].moment
  note:
    en: Add piles or stronger ones. Give a moment limit that holds at the least favourable axial force.
    ja: 増し杭または杭の耐力の増加を検討する。曲げの限界値は、最も不利な軸力に対する値を与える。
  examples:
    - given: {pile_level: [level1], foundation.pile_limits.level1.compression: 900, foundation.pile_limits.level1.tension: 300, foundation.pile_limits.level1.shear: 150, foundation.pile_limits.level1.moment: 200, pile_compression: 900, pile_tension: 300, pile_shear: 150, pile_moment: 200}
      status: pass
    - given: {pile_level: [level1], foundation.pile_limits.level1.compression: 900, foundation.pile_limits.level1.tension: 300, foundation.pile_limits.level1.shear: 150, foundation.pile_limits.level1.moment: 200, pile_compression: 901, pile_tension: 300, pile_shear: 150, pile_moment: 200}
      status: fail
    - given: {pile_level: [level1], foundation.pile_limits.level1.compression: 900, foundation.pile_limits.level1.tension: 300, foundation.pile_limits.level1.shear: 150, foundation.pile_limits.level1.moment: 200, pile_compression: 900, pile_tension: 301, pile_shear: 150, pile_moment: 200}
      status: fail
    - given: {pile_level: [level1], foundation.pile_limits.level1.compression: 900, foundation.pile_limits.level1.tension: 300, foundation.pile_limits.level1.shear: 150, foundation.pile_limits.level1.moment: 200, pile_compression: 900, pile_tension: 300, pile_shear: 151, pile_moment: 200}
      status: fail
    - given: {pile_level: [level1], foundation.pile_limits.level1.compression: 900, foundation.pile_limits.level1.tension: 300, foundation.pile_limits.level1.shear: 150, foundation.pile_limits.level1.moment: 200, pile_compression: 900, pile_tension: 300, pile_shear: 150, pile_moment: 201}
      status: fail

pile_displacement_check:
  title: {en: Displacement of the piles, ja: 杭基礎の変位の照査}
  clause: 3.2.4(5)ア, ウ, table 3.10, 3.4.2(1), table 3.15
  for: pile_level
  check: pile_displacement <= foundation.pile_limits[pile_level.key].displacement
  note:
    en: Set the limit from the joints and the connected channels and pipes, so that deformation stays moderate.
    ja: 限界値は、目地や接続する水渠・管路への影響を考慮し、過大な変形が生じないように定める。
  examples:
    - {given: {pile_level: [level1, level2], pile_displacement: [15, 51], foundation.pile_limits.level1.displacement: 15, foundation.pile_limits.level2.displacement: 50}, expect: [true, false]}

pile_ductility_check:
  title: {en: Ductility of the piles at Level 2, ja: 杭基礎の塑性率の照査（レベル2）}
  clause: 3.2.4(5)ア, table 3.10
  applies: pile_forces_supplied and static_method_used != 'response_displacement'
  check: All(pile_force.ductility <= foundation.pile_limits['level2'].ductility, pile_force, pile_force.level == 2)
  reading:
    en: Piles that stay within their yield values in the frame have a ductility below 1, so only supplied results are checked.
    ja: 骨組解析で降伏値以下の杭は塑性率が1未満であるため、別途求めた応答値だけを照査する。
  examples:
    - {given: {pile_forces_supplied: true, static_method_used: seismic_coefficient, pile_force.level: [1, 2], pile_force.ductility: [null, 4], foundation.pile_limits.level2.ductility: 4}, status: pass}
    - {given: {pile_forces_supplied: true, static_method_used: seismic_coefficient, pile_force.level: 2, pile_force.ductility: 4.1, foundation.pile_limits.level2.ductility: 4}, status: fail}
    - {given: {pile_forces_supplied: true, static_method_used: response_displacement}, status: not_applicable}

passive_resistance_sound:
  title: {en: The ground in front may share the load of the piles, ja: 根入れ部の受働抵抗を見込む条件}
  clause: 3.2.4(5)イ
  applies: structure.foundation == 'piles' and structure.base_depth > 0
  question:
    en: >-
      The ground in front of the buried walls may relieve the piles only where it is good. Is it good, with reactions
      within its passive resistance, or do the pile forces leave it out? The frame counts it without limit,
      unless station_subgrade is overridden to 0.
    ja: >-
      根入れ部前面の抵抗は、周辺地盤が良質な場合に限り見込めます。地盤が良質で反力が受働抵抗以内であるか、杭の応答値にこの抵抗を見込んでいないことを確認しましたか。骨組解析では、station_subgrade を0に上書きしない限り、上限なしで見込みます。
  accept: [true]
  about: [structure.base_depth]
  examples:
    - {given: {structure.foundation: piles, structure.base_depth: 0.001}, status: needs_judgement}
    - {given: {structure.foundation: piles, structure.base_depth: 6}, answer: false, status: fail}
    - {given: {structure.foundation: piles, structure.base_depth: 0}, status: not_applicable}
    - {given: {structure.foundation: spread}, status: not_applicable}
