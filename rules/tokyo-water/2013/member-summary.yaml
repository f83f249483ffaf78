# Which member governs, and whether enough has been verified.
terms:
  in_bending: {en: bending, ja: 曲げ}
  in_shear: {en: shear, ja: せん断}

member_utilisation:
  title: {en: Larger utilisation of the section, ja: 断面の照査値の最大}
  clause: 3.4.3(1)
  for: member
  detail: true
  applies: member_checks_bending or member_shear_verified
  formula: Max(member_bending_utilisation if member_checks_bending else 0, member_shear_utilisation if member_shear_verified else 0)
  examples:
    - given: {member_checks_bending: [true, true, false], member_shear_verified: [true, false, true], member_bending_utilisation: [0.5, 0, 2], member_shear_utilisation: [0.7, 2, 0]}
      expect: [0.7, 0, 0]

member_governing_check:
  title: {en: Check that governs the section, ja: 断面を支配する照査}
  clause: 3.4.3(1)
  for: member
  detail: true
  formula: "'in_bending' if member_checks_bending and member_bending_utilisation >= member_utilisation else 'in_shear'"
  examples:
    - {given: {member_checks_bending: [true, true, false], member_bending_utilisation: [0.7, 0.5, 0.7], member_utilisation: 0.7}, expect: [in_bending, in_shear, in_shear]}

member_count:
  title: {en: 'Number of sections, once the frame is solved', ja: 骨組解析後の照査断面の数}
  clause: 3.4.3
  detail: true
  cases:
    - {when: not has_frame, formula: listed_count}
    - {when: frame_equilibrium, formula: listed_count + Count(frame_section)}
    - out_of_range: {en: The frame is not in equilibrium, ja: 骨組解析の結果がつり合っていません}
  examples:
    - {given: {listed_count: 2, has_frame: false}, expect: 2}
    - {given: {listed_count: 2, has_frame: true}, status: needs_input}
    - {given: {listed_count: 2, has_frame: true, frame_equilibrium: true, frame_section.key: [a, b, c]}, expect: 5}
    - {given: {has_frame: true, frame_equilibrium: false}, status: out_of_range}
    - {given: {has_frame: true, frame_equilibrium: out_of_range}, status: out_of_range}

members_level1_check:
  title: {en: Members are verified for Level 1, ja: レベル1地震動に対する部材照査の実施}
  clause: 3.4.1, 3.4.2(1), table 3.15
  check:
    # Asked alone, so that an unsolved frame gives its own reason.
    - {when: member_count == 0, needs_input: members}
    - when: >-
        not Any(member_level == 1 and member_checks_bending, member)
        or not Any(member_level == 1 and member_shear_verified, member)
      needs_input: members
      note:
        en: Level 1 needs sections verified in bending and in shear.
        ja: レベル1地震動について、曲げとせん断の照査断面が必要です。
    - when: >-
        Given(design.level1_analysis) and 'dynamic_nonlinear' in design.level1_analysis
        and not Any(member_level == 1 and member_analysis == 'dynamic_nonlinear', member)
      needs_input: members
      note:
        en: A dynamic analysis is declared for Level 1. List its curvatures and shear forces.
        ja: レベル1地震動の動的解析による曲率とせん断力を記入してください。
    - when: >-
        (not has_frame or 1 in dynamic_only_levels) and Any(member_is_listed and member_level == 1 and Given(member_load_case), member)
        and not Subset(level1_load_cases, Each(member_load_case, member, member_is_listed and member_level == 1 and Given(member_load_case)))
      needs_input: members
      note:
        en: A Level 1 load case that the edition asks for has no listed section.
        ja: レベル1地震動で規定された荷重ケースのうち、断面力の入力がないものがあります。
    - value: true
  examples:
    - {status: needs_input}
    - {given: {listed_member.level: level1}, status: pass}
    - {given: {listed_member.level: level2}, status: needs_input}
    - {given: {listed_member.level: level1, listed_member.checks: bending}, status: needs_input}
    - {given: {listed_member.level: level1, listed_member.checks: shear}, status: needs_input}
    - {given: {listed_member.level: level1, design.level1_analysis: [static_linear, dynamic_nonlinear]}, status: needs_input}
    - {given: {listed_member.level: level1, design.level1_analysis: [dynamic_nonlinear]}, status: pass}
    - given: {has_frame: true, frame_equilibrium: true, frame_section.key: [a], frame_section.level: [1], frame_section.load_case: [one_empty], frame_section.checks_shear: true, frame_section.checks_bending: true,
        listed_member.level: level1, listed_member.load_case: full, design.level1_analysis: [dynamic_nonlinear], level1_load_cases: [full, one_empty]}
      status: needs_input
    - {given: {listed_member.level: level1, listed_member.load_case: full, level1_load_cases: [full, one_empty]}, status: needs_input}
    - {given: {listed_member.level: level1, listed_member.load_case: [full, one_empty], level1_load_cases: [full, one_empty]}, status: pass}

max_utilisation_level1:
  title: {en: Largest utilisation at Level 1, ja: レベル1地震動の最大照査値}
  clause: 3.4.2(2)
  cases:
    - {when: member_count == 0, needs_input: members}
    - {when: 'not Any(member_level == 1, member)', needs_input: members}
    - {when: 'All(Given(member_forces_current), member, member_level == 1)', formula: 'Largest(member_utilisation, member, member_level == 1)'}
    - formula: Largest(member_utilisation, member, member_level == 1)
      assume:
        en: The utilisation is that of the forces as listed, which are stale or not shown to be what this edition asks for
        ja: 照査値は入力された断面力のままで求めた。この版の条件による断面力ではないか、その確認ができていない
  examples:
    - {given: {listed_member.level: [level1, level2, level1], member_utilisation: [0.6, 1.5, 0.8], member_forces_current: true}, expect: 0.8, assumed: false}
    - {given: {listed_member.level: level2}, status: needs_input}
    - {given: {has_frame: true, frame_equilibrium: out_of_range}, status: out_of_range}
    - {given: {listed_member.level: level1, member_utilisation: 0.6, member_forces_current: out_of_range}, expect: 0.6, assumed: true}
    - {status: needs_input}

governing_member_level1:
  title: {en: Section that governs at Level 1, ja: レベル1地震動の最大照査値の断面}
  clause: 3.4.2(2)
  applies: Given(max_utilisation_level1)
  formula: AtLargest(member_name, member, member_utilisation, member_level == 1)
  examples:
    - {given: {listed_member.name: [a, b, c], member_level: [1, 2, 1], member_utilisation: [0.6, 1.5, 0.8]}, expect: c}

governing_load_case_level1:
  title: {en: Load case that governs at Level 1, ja: レベル1地震動の最大照査値の荷重ケース}
  clause: 3.4.2(2)
  applies: Given(max_utilisation_level1)
  formula: AtLargest(member_load_case, member, member_utilisation, member_level == 1)
  examples:
    - {given: {listed_member.load_case: [full, empty, one_empty], member_level: [1, 2, 1], member_utilisation: [0.6, 1.5, 0.8]}, expect: one_empty}

members_level2_check:
  title: {en: Members are verified for Level 2, ja: レベル2地震動に対する部材照査の実施}
  clause: 3.4.1, 3.4.2(1), table 3.15
  check:
    # Asked alone, so that an unsolved frame gives its own reason.
    - {when: member_count == 0, needs_input: members}
    - when: >-
        not Any(member_level == 2 and member_checks_bending, member)
        or not Any(member_level == 2 and member_shear_verified, member)
      needs_input: members
      note:
        en: Level 2 needs sections verified in bending and in shear.
        ja: レベル2地震動について、曲げとせん断の照査断面が必要です。
    - when: >-
        Given(design.level2_analysis) and 'dynamic_nonlinear' in design.level2_analysis
        and not Any(member_level == 2 and member_analysis == 'dynamic_nonlinear', member)
      needs_input: members
      note:
        en: A dynamic analysis is declared for Level 2. List its curvatures and shear forces.
        ja: レベル2地震動の動的解析による曲率とせん断力を記入してください。
    - when: >-
        not has_frame and Given(design.level2_analysis)
        and not Subset(design.level2_analysis, Each(member_analysis, member, member_level == 2))
      needs_input: members
      note:
        en: A static analysis that is declared for Level 2 has no listed section. Name each section's analysis.
        ja: レベル2地震動について申告された静的解析のうち、断面力の入力がないものがあります。断面ごとに analysis を記入してください。
    - when: >-
        (not has_frame or 2 in dynamic_only_levels) and Any(member_is_listed and member_level == 2 and Given(member_load_case), member)
        and not Subset(level2_load_cases, Each(member_load_case, member, member_is_listed and member_level == 2 and Given(member_load_case)))
      needs_input: members
      note:
        en: A Level 2 load case that the edition asks for has no listed section.
        ja: レベル2地震動で規定された荷重ケースのうち、断面力の入力がないものがあります。
    - when: >-
        Any(member_is_listed and member_level == 2 and not member_judged_at_hinges, member)
        and not Any(member_mode_judged and not member_judged_at_hinges, member)
      needs_input: members
      note:
        en: The failure mode is judged at the ends of members, and no Level 2 section is at one.
        ja: 破壊モードは部材端部で判定します。レベル2地震動の照査断面に部材端部がありません。
    - value: true
  examples:
    - {status: needs_input}
    - {given: {listed_member.level: level2}, status: pass}
    - {given: {listed_member.level: level1}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.checks: bending}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.checks: shear}, status: needs_input}
    - {given: {listed_member.level: level2, design.level2_analysis: [static_linear, dynamic_nonlinear]}, status: needs_input}
    - {given: {listed_member.level: level2, design.level2_analysis: [dynamic_nonlinear], facility.work: new}, status: pass}
    - {given: {listed_member.level: level2, listed_member.analysis: dynamic_nonlinear, design.level2_analysis: [static_linear, dynamic_nonlinear]}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.analysis: static_linear, design.level2_analysis: [static_nonlinear]}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.at_end: false}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.at_end: [false, true]}, status: pass}
    - given: {has_frame: true, frame_equilibrium: true, frame_section.key: [a], frame_section.level: [2], frame_section.load_case: [one_empty], frame_section.checks_shear: true, frame_section.checks_bending: true,
        listed_member.level: level2, listed_member.load_case: full, design.level2_analysis: [dynamic_nonlinear], level2_load_cases: [full, one_empty]}
      status: needs_input
    - {given: {listed_member.level: level2, listed_member.load_case: full, level2_load_cases: [full, one_empty]}, status: needs_input}
    - {given: {listed_member.level: level2, listed_member.load_case: [full, one_empty], level2_load_cases: [full, one_empty]}, status: pass}

max_utilisation_level2:
  title: {en: Largest utilisation at Level 2, ja: レベル2地震動の最大照査値}
  clause: 3.4.3(1)
  cases:
    - {when: member_count == 0, needs_input: members}
    - {when: 'not Any(member_level == 2, member)', needs_input: members}
    - {when: 'All(Given(member_forces_current), member, member_level == 2)', formula: 'Largest(member_utilisation, member, member_level == 2)'}
    - formula: Largest(member_utilisation, member, member_level == 2)
      assume:
        en: The utilisation is that of the forces as listed, which are stale or not shown to be what this edition asks for
        ja: 照査値は入力された断面力のままで求めた。この版の条件による断面力ではないか、その確認ができていない
  examples:
    - {given: {listed_member.level: [level2, level1, level2], member_utilisation: [0.6, 1.5, 0.8], member_forces_current: true}, expect: 0.8, assumed: false}
    - {given: {listed_member.level: level1}, status: needs_input}
    - {given: {has_frame: true, frame_equilibrium: out_of_range}, status: out_of_range}
    - {given: {listed_member.level: level2, member_utilisation: 0.6, member_forces_current: out_of_range}, expect: 0.6, assumed: true}
    - {status: needs_input}

governing_member_level2:
  title: {en: Section that governs at Level 2, ja: レベル2地震動の最大照査値の断面}
  clause: 3.4.3(1)
  applies: Given(max_utilisation_level2)
  formula: AtLargest(member_name, member, member_utilisation, member_level == 2)
  examples:
    - {given: {listed_member.name: [a, b, c], member_level: [2, 1, 2], member_utilisation: [0.6, 1.5, 0.8]}, expect: c}

governing_load_case_level2:
  title: {en: Load case that governs at Level 2, ja: レベル2地震動の最大照査値の荷重ケース}
  clause: 3.4.3(1)
  applies: Given(max_utilisation_level2)
  formula: AtLargest(member_load_case, member, member_utilisation, member_level == 2)
  examples:
    - {given: {listed_member.load_case: [full, empty, one_empty], member_level: [2, 1, 2], member_utilisation: [0.6, 1.5, 0.8]}, expect: one_empty}

member_load_case:
  title: {en: Load case, ja: 荷重ケース}
  clause: 3.4.3
  for: member
  applies: not member_is_listed or At(Given(listed_member.load_case), listed_member, member.index)
  use: of_member
  with: {listed: listed_member.load_case, framed: frame_section.load_case}
  examples:
    - {given: {listed_member.load_case: full}, expect: full}
