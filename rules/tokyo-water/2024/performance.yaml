terms:
  serviceability: {en: serviceability, ja: 使用性}
  recoverability: {en: recoverability, ja: 復旧性}
  safety: {en: safety, ja: 安全性}
  A1: {en: A1, ja: A1}

importance_rank:
  value: A1
  why:
    en: The bureau's rank A always stood for rank A1 of the national guideline, and now takes that name.
    ja: 局のランクAは従来から指針のランクA1に当たり、呼称を指針に揃えた。
  reading:
    en: Tables 3.7 and 3.13 still say rank A. Section 2.2.1 governs.
    ja: 表3.7と表3.13にはランクAの表記が残るが、2.2.1による。
  examples:
    - {expect: A1}

level1_performance:
  value: [serviceability]
  why:
    en: The numbered performances give way to the required performances of the 2022 national guideline.
    ja: 2022年版指針に合わせ、耐震性能の区分を要求性能に置き換えた。
  examples:
    - {expect: [serviceability]}

level2_performance:
  value: [recoverability, safety]
  why:
    en: The numbered performances give way to the required performances of the 2022 national guideline.
    ja: 2022年版指針に合わせ、耐震性能の区分を要求性能に置き換えた。
  examples:
    - {expect: [recoverability, safety]}

level1_limit_state:
  title: {en: Limit state verified at Level 1, ja: レベル1地震動の照査に用いる限界状態}
  clause: 2.2.3, table 2.4
  value: 1
  why:
    en: As in the national guideline, each required performance is tied to a limit state.
    ja: 指針に合わせ、要求性能ごとに照査に用いる限界状態を示した。
  examples:
    - {expect: 1}

level2_limit_state:
  title: {en: Limit state verified at Level 2, ja: レベル2地震動の照査に用いる限界状態}
  clause: 2.2.3, table 2.4
  value: 2
  note:
    en: Meeting limit state 2 (recoverability) also secures limit state 3 (safety).
    ja: 限界状態2（復旧性）を満たせば、限界状態3（安全性）も確保される。
  why:
    en: As in the national guideline, each required performance is tied to a limit state.
    ja: 指針に合わせ、要求性能ごとに照査に用いる限界状態を示した。
  examples:
    - {expect: 2}

crisis_resilience_required:
  title: {en: Crisis resilience must be studied, ja: 危機耐性の検討の要否}
  clause: 2.2.3, 3.5.2(1)
  value: true
  note:
    en: Every facility needs damage scenarios for shaking beyond Level 2, and a study of measures against them.
    ja: すべての施設で、レベル2地震動を超える事象の被災シナリオとその対策を検討する。
  why:
    en: The 2022 national guideline introduced crisis resilience as a required performance.
    ja: 2022年版指針で危機耐性が要求性能に加わった。
  examples:
    - {expect: true}
