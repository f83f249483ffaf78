# Forces from another program count only if they were computed for what this edition asks.

member_declared_analyses:
  title: {en: Analyses declared for the section's level, ja: 当該レベルで採用した耐震計算法}
  clause: 3.4.3
  for: member
  detail: true
  formula: design.level1_analysis if member_level == 1 else design.level2_analysis
  examples:
    - given: {member_level: [1, 2], design.level1_analysis: [static_linear], design.level2_analysis: [dynamic_nonlinear]}
      expect: [[static_linear], [dynamic_nonlinear]]

member_stated_analysis:
  title: {en: Analysis stated for the forces, ja: 断面力について入力された耐震計算法}
  clause: 3.4.3
  for: member
  detail: true
  cases:
    - {when: 'At(Given(listed_member.analysis), listed_member, member.index)', formula: 'At(listed_member.analysis, listed_member, member.index)'}
    - otherwise: member_forces.level1_analysis if member_level == 1 else member_forces.level2_analysis
  examples:
    - given: {listed_member.analysis: [static_nonlinear, null, null], member_level: [2, 1, 2],
        member_forces.level1_analysis: static_linear, member_forces.level2_analysis: dynamic_nonlinear}
      expect: [static_nonlinear, static_linear, dynamic_nonlinear]

member_analysis:
  title: {en: Analysis that gave the forces, ja: 断面力を求めた耐震計算法}
  clause: 3.4.3
  for: member
  detail: true
  cases:
    - {when: not member_is_listed, value: static_linear}
    - {when: Given(member_stated_analysis), formula: member_stated_analysis}
    - {when: "Given(member_declared_analyses) and member_declared_analyses == ['static_linear']", value: static_linear}
    - {when: "Given(member_declared_analyses) and member_declared_analyses == ['static_nonlinear']", value: static_nonlinear}
    - {when: "Given(member_declared_analyses) and member_declared_analyses == ['dynamic_nonlinear']", value: dynamic_nonlinear}
    - when: not Given(member_curvature) and (not Given(member_declared_analyses) or 'static_linear' in member_declared_analyses)
      value: static_linear
      assume:
        en: Forces that name no analysis and have no curvature are taken to come from a static linear one
        ja: 耐震計算法と曲率の入力がない断面力は、静的解析（線形）によるものとした
    - otherwise: member_stated_analysis
  examples:
    - {given: {member_is_listed: false}, expect: static_linear}
    - {given: {listed_member.analysis: static_nonlinear, design.level2_analysis: [static_linear]}, expect: static_nonlinear}
    - {given: {listed_member.level: level2, design.level2_analysis: [static_linear]}, expect: static_linear, assumed: false}
    - {given: {listed_member.level: level2, design.level2_analysis: [static_nonlinear]}, expect: static_nonlinear}
    - {given: {listed_member.level: level2, design.level2_analysis: [dynamic_nonlinear]}, expect: dynamic_nonlinear}
    - {given: {listed_member.level: level2, design.level2_analysis: [static_linear, dynamic_nonlinear]}, expect: static_linear, assumed: true}
    - {given: {listed_member.level: level2, design.level2_analysis: [static_nonlinear, dynamic_nonlinear]}, status: needs_input}
    - {given: {listed_member.curvature: 0.01}, status: needs_input}

member_static_forces:
  title: {en: Forces are listed from a static analysis, ja: 静的解析による入力断面力への該当}
  clause: 3.4.3
  for: member
  detail: true
  formula: >-
    member_is_listed and (Given(member_moment) or Given(member_shear) or Given(member_curvature))
    and member_analysis != 'dynamic_nonlinear'
  examples:
    - given: {listed_member.moment: [1, 1, null], listed_member.analysis: [static_linear, dynamic_nonlinear, static_linear]}
      expect: [true, false, false]

member_kh:
  title: {en: Coefficient that the forces are for, ja: 断面力の算定に用いた設計水平震度}
  clause: 3.4.3
  symbol: K_h
  for: member
  detail: true
  cases:
    - {when: 'At(Given(listed_member.kh), listed_member, member.index)', formula: 'At(listed_member.kh, listed_member, member.index)'}
    - {when: member_level == 1, formula: member_forces.kh1 if Given(member_forces.kh1) or not Given(design.kh1) else design.kh1}
    - otherwise: member_forces.kh2 if Given(member_forces.kh2) or not Given(design.kh2) else design.kh2
  examples:
    - given: {listed_member.kh: [0.5, null, null], member_level: [2, 1, 2], member_forces.kh1: 0.2, member_forces.kh2: 0.34, design.kh1: 0.3, design.kh2: 0.75}
      expect: [0.5, 0.2, 0.34]
    - {given: {listed_member.level: [level1, level2], design.kh1: 0.19, design.kh2: 0.34}, expect: [0.19, 0.34]}
    - {given: {listed_member.level: level2}, status: needs_input}

member_required_kh:
  title: {en: Coefficient that the edition asks for, ja: 規定の設計水平震度}
  clause: 3.4.3
  symbol: K_h
  for: member
  detail: true
  cases:
    - {when: member_level == 1, formula: kh1}
    - when: member_analysis == 'static_nonlinear'
      formula: kh2_unreduced
      note: {en: 'A nonlinear analysis finds the ductility itself, so it starts from Cs = 1.0', ja: 非線形解析はじん性を直接評価するため、Cs=1.0 の震度を基準とする}
    - otherwise: kh2
  examples:
    - given: {member_level: [1, 2, 2], member_analysis: [static_linear, static_linear, static_nonlinear], kh1: 0.19, kh2: 0.34, kh2_unreduced: 0.75}
      expect: [0.19, 0.34, 0.75]

member_coefficient_check:
  title: {en: Listed forces are not stale, ja: 入力断面力の設計水平震度の照査}
  clause: 3.4.3
  for: member
  detail: true
  applies: member_static_forces
  check: member_kh >= member_required_kh
  note:
    en: Forces computed for a smaller coefficient are stale. Run the analysis again; they cannot be scaled, since dead load and earth pressure do not grow in proportion.
    ja: 規定より小さい震度で求めた断面力は照査に使えない。常時荷重や土圧は震度に比例しないため、比例換算ではなく再解析する。
  examples:
    - {given: {member_static_forces: true, member_analysis: static_linear, member_level: 2, member_kh: 0.34, kh2: 0.34}, status: pass}
    - {given: {member_static_forces: true, member_analysis: static_linear, member_level: 2, member_kh: 0.34, kh2: 0.75}, status: fail}
    - {given: {member_static_forces: false}, status: not_applicable}

member_static_method:
  title: {en: Static method that gave the forces, ja: 断面力を求めた静的解析の手法}
  clause: 3.4.3
  for: member
  detail: true
  cases:
    - when: At(Given(listed_member.static_method), listed_member, member.index)
      formula: At(listed_member.static_method, listed_member, member.index)
    - {when: Given(member_forces.static_method), formula: member_forces.static_method}
    - {when: Given(design.static_method), formula: static_method_used}
    - formula: static_method
      assume:
        en: Forces that name no static method are taken to come from the standard one
        ja: 静的解析の手法の入力がない断面力は、標準の手法によるものとした
  examples:
    - given: {listed_member.static_method: [response_displacement, null], member_forces.static_method: seismic_coefficient}
      expect: [response_displacement, seismic_coefficient]
    - {given: {listed_member.width: 1000, design.static_method: response_displacement}, expect: response_displacement, assumed: false}
    - {given: {listed_member.width: 1000, static_method: seismic_coefficient}, expect: seismic_coefficient, assumed: true}

standard_method_levels:
  title: {en: Levels with forces by the standard static method, ja: 標準の手法による断面力がある地震動レベル}
  clause: 3.4.3
  detail: true
  formula: Each(member_level, member, member_static_forces and member_static_method == static_method)
  examples:
    - given: {member_level: [1, 2], member_static_forces: true, member_static_method: [seismic_coefficient, response_displacement], static_method: seismic_coefficient}
      expect: [1]

member_method_check:
  title: {en: Listed forces are by the standard static method, ja: 入力断面力の静的解析手法の照査}
  clause: 3.4.3
  force: standard
  for: member
  detail: true
  applies: member_static_forces
  check: >-
    member_static_method == static_method
    or (Given(design.static_method) and design.static_method == 'both_methods' and member_level in standard_method_levels)
  note:
    en: Run the standard method. Forces by the other method may stand beside those, with design.static_method set to both_methods.
    ja: 標準の手法で再解析する。他方の手法による断面力は、design.static_method を併用として、標準の手法の結果に加える形で用いる。
  examples:
    - {given: {member_static_forces: true, member_static_method: seismic_coefficient, static_method: seismic_coefficient}, status: pass}
    - {given: {member_static_forces: true, member_static_method: seismic_coefficient, static_method: response_displacement}, status: fail}
    - given: {member_static_forces: true, member_level: [2, 2, 1], member_static_method: [seismic_coefficient, response_displacement, seismic_coefficient],
        static_method: response_displacement, design.static_method: both_methods}
      expect: [true, true, false]

member_scenarios_check:
  title: {en: Listed dynamic results cover the scenarios, ja: 入力応答値の想定地震の照査}
  clause: 3.4.3
  applies: Any(member_level == 2 and member_analysis == 'dynamic_nonlinear', member)
  check: Subset(scenarios, member_forces.scenarios)
  note:
    en: Results for other scenario earthquakes are stale. Run the dynamic analysis for every scenario of this edition.
    ja: 別の想定地震による応答値は照査に使えない。この版の想定地震すべてについて動的解析を行う。
  examples:
    - {given: {member_level: 2, member_analysis: dynamic_nonlinear, scenarios: [tama], member_forces.scenarios: [tama, tachikawa]}, status: pass}
    - {given: {member_level: 2, member_analysis: dynamic_nonlinear, scenarios: [tama_east], member_forces.scenarios: [tama]}, status: fail}
    - {given: {member_level: [1, 2], member_analysis: [dynamic_nonlinear, static_linear]}, status: not_applicable}

member_steel_correction_check:
  title: {en: Steel strength behind nonlinear shear forces, ja: 非線形解析のせん断応答値に用いた鉄筋強度の照査}
  clause: 3.4.3(3), table 3.17
  force: standard
  applies: Any(member_level == 2 and member_checks_shear and member_analysis != 'static_linear', member)
  check: member_forces.steel_factor >= nonlinear_steel_correction
  note:
    en: Bars stronger than specified attract more shear. Take shear forces from a run with the steel strength raised by this factor.
    ja: 鉄筋の実強度が高いとせん断力が増える。せん断応答値は、鉄筋強度に材料修正係数を乗じた解析で求める。
  examples:
    - {given: {member_level: 2, member_checks_shear: true, member_analysis: static_nonlinear, member_forces.steel_factor: 1.2}, status: pass}
    - {given: {member_level: 2, member_checks_shear: true, member_analysis: dynamic_nonlinear, member_forces.steel_factor: 1.0}, status: fail}
    - {given: {member_level: 2, member_checks_shear: true, member_analysis: static_linear}, status: not_applicable}

member_forces_current:
  title: {en: The forces are those that this edition asks for, ja: 断面力がこの版の条件によること}
  clause: 3.4.3
  for: member
  detail: true
  cases:
    - {when: not member_is_listed, value: true}
    - when: member_static_forces and not member_coefficient_check
      out_of_range:
        en: the forces are stale, having been computed for a smaller coefficient
        ja: 規定より小さい設計水平震度による断面力のため照査できません
    # A declared method that departs from the standard is failed or accepted by the checks on the method.
    - when: member_static_forces and not member_method_check and member_static_method != static_method_used
      out_of_range: {en: the forces are by another static method, ja: 異なる静的解析の手法による断面力のため照査できません}
    # Otherwise dynamic results would escape both the coefficient and the conditions of a dynamic analysis.
    - when: member_analysis == 'dynamic_nonlinear' and 'dynamic_nonlinear' not in member_declared_analyses
      out_of_range:
        en: the results are from a dynamic analysis that design.level1_analysis or design.level2_analysis does not declare
        ja: design.level1_analysis・design.level2_analysis に申告のない動的解析による応答値のため照査できません
    - when: member_level == 2 and member_analysis == 'dynamic_nonlinear' and not member_scenarios_check
      out_of_range:
        en: the results are stale, having been computed for other scenario earthquakes
        ja: 異なる想定地震による応答値のため照査できません
    - value: true
  examples:
    - {given: {member_is_listed: false}, expect: true}
    - {given: {listed_member.moment: 1, design.kh2: 0.75, kh2: 0.75, static_method: seismic_coefficient}, expect: true}
    - {given: {listed_member.moment: 1, design.kh2: 0.34, kh2: 0.75}, status: out_of_range}
    - {given: {listed_member.moment: 1, kh2: 0.75}, status: needs_input}
    - given: {listed_member.moment: 1, design.kh2: 0.75, kh2: 0.75, member_forces.static_method: seismic_coefficient, static_method: response_displacement}
      status: out_of_range
    - {given: {listed_member.moment: 1, design.level2_analysis: [dynamic_nonlinear], member_scenarios_check: false}, status: out_of_range}
    - {given: {listed_member.moment: 1, design.level2_analysis: [dynamic_nonlinear], member_scenarios_check: true}, expect: true}
    - {given: {listed_member.analysis: dynamic_nonlinear, design.level2_analysis: [static_linear], member_scenarios_check: true}, status: out_of_range}
    - {given: {listed_member.analysis: dynamic_nonlinear, listed_member.level: level1}, status: needs_input}
