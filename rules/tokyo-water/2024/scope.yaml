covered_kinds:
  value: [concrete_basin]
  why:
    en: The scope is restated as concrete basins, the national guideline's term. Tanks, pipe bridges, shafts, culverts and buildings are referred to that guideline.
    ja: 指針の用語に揃えて対象を池状コンクリート構造物とした。地上水槽、水管橋、立坑、暗渠、建築構造物は指針による。
  examples:
    - {expect: [concrete_basin]}
