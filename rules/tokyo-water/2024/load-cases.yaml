level1_load_cases: {clause: '3.3.4(4), table 3.11'}
level1_load_cases_check: {clause: '3.3.4(4), table 3.11'}

level2_load_cases:
  clause: 3.3.4(4), table 3.11
  cases:
    - {when: facility.basins == 'many', value: [full, one_empty]}
    - {when: facility.work == 'diagnosis' and underground, value: [full, lowest_operating]}
    - value: [full]
  why:
    en: Earth pressure governs at low water, so diagnosing an underground reservoir only when full can err on the unsafe side.
    ja: 低水位では土圧が卓越し、満水だけの診断は危険側となりうるため、実運用上の最低水位での照査を明記した。
  examples:
    - {given: {facility.basins: many}, expect: [full, one_empty]}
    - {given: {facility.basins: few, facility.work: diagnosis, underground: true}, expect: [full, lowest_operating]}
    - {given: {facility.basins: few, facility.work: diagnosis, underground: false}, expect: [full]}
    - {given: {facility.basins: few, facility.work: retrofit, underground: true}, expect: [full]}

level2_load_cases_check:
  clause: 3.3.4(4), table 3.11
  check:
    - when: "'empty' in design.level2_load_cases"
      formula: Subset(level2_load_cases, Union(design.level2_load_cases, ['lowest_operating']))
    - otherwise: Subset(level2_load_cases, design.level2_load_cases)
  why:
    en: The lowest operating level is asked for only where the empty case is not verified.
    ja: 実運用上の最低水位は、空水時を照査しない場合に検討することとした。
  examples:
    - {given: {level2_load_cases: [full, lowest_operating], design.level2_load_cases: [full, lowest_operating]}, status: pass}
    - {given: {level2_load_cases: [full, lowest_operating], design.level2_load_cases: [full, empty]}, status: pass}
    - {given: {level2_load_cases: [full, lowest_operating], design.level2_load_cases: [full]}, status: fail}
    - {given: {level2_load_cases: [full, one_empty], design.level2_load_cases: [full, empty]}, status: fail}
    - {given: {level2_load_cases: [full]}, status: needs_input}
