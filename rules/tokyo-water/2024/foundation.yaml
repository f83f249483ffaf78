foundation_code_year:
  clause: 3.3.4(5)ア, table 3.12
  cases:
    - value: 2012
      assume:
        en: The 2017 road bridge specifications are cited, but their partial factors could not be sourced. The safety factors of the 2012 edition are used instead
        ja: 引用されている道路橋示方書（平成29年）の部分係数は確認できないため、平成24年版の安全率で照査した
  why:
    en: Foundations now follow the 2017 road bridge specifications.
    ja: 基礎の計算は道路橋示方書（平成29年）によることとした。
  examples:
    - {given: {structure.foundation: spread}, expect: 2012, assumed: true}

pile_method:
  clause: 3.3.4(5)ア, table 3.12
  value: response_displacement
  why:
    en: Piles are now checked by the response displacement method, whichever method the structure takes.
    ja: 躯体を震度法で計算する場合も、杭は応答変位法で照査することとした。
  examples:
    - {given: {structure.foundation: piles}, expect: response_displacement}

pile_displacement_check:
  clause: 3.3.4(5)ア, ウ, table 3.12, 3.4.2(1), table 3.14
  note:
    en: Set the limit from the joints and the connected channels and pipes. At Level 2 the ground and piles must need no repair.
    ja: 限界値は、目地や接続する水渠・管路への影響を考慮して定める。レベル2では、地盤と杭の復旧工事を要しない変位とする。

passive_resistance_sound:
  clause: 3.3.4(5)イ
  question:
    en: >-
      The ground in front of the buried walls may relieve the piles only where it is good, and the backfill is well
      compacted up to the top of the footing. Is that so, with reactions within its passive resistance, or do the pile
      forces leave it out?
    ja: >-
      根入れ部前面の抵抗は、周辺地盤が良質で、埋戻土がフーチング上面までよく締め固められている場合に限り見込めます。この条件を満たし反力が受働抵抗以内であるか、杭の応答値にこの抵抗を見込んでいないことを確認しましたか。
  why:
    en: In line with the road bridge specifications, counting the ground in front now also needs compacted backfill.
    ja: 道路橋示方書に合わせ、前面の抵抗を見込む条件に埋戻土の締固めを加えた。
  examples:
    - {given: {structure.foundation: piles, structure.base_depth: 0.001}, status: needs_judgement}
    - {given: {structure.foundation: piles, structure.base_depth: 0}, status: not_applicable}
