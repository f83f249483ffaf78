investigation_table:
  table:
    change:
      - [deformation_modulus, occasional, occasional]
      - [modulus_reduction, unused, usual]
      - [soil_damping, unused, usual]
      - [liquefaction_strength, unused, occasional]
    remove: [density_logging]
  why:
    en: >-
      Density logging has little effect on design. The borehole loading test matters mainly for piles and buried
      structures. Cyclic tests serve no static analysis, and the undrained one is needed only on liquefiable ground.
    ja: >-
      密度検層は設計への影響が小さい。孔内水平載荷試験は主に杭基礎や地下の施設で必要になる。繰返し試験は静的解析では使わず、非排水試験が必要な場面も液状化地盤などに限られる。

investigation_grade:
  examples:
    - given: {level2_analysis: [static_linear]}
      expect: [usual, usual, usual, occasional, usual, occasional, occasional, usual, usual, usual, usual,
        usual, usual, usual, usual, occasional, occasional, unused, unused, unused]
    - given: {level2_analysis: [dynamic_nonlinear]}
      expect: [usual, usual, usual, occasional, usual, occasional, occasional, usual, usual, usual, usual,
        usual, usual, usual, usual, occasional, occasional, usual, usual, occasional]

borings_check:
  title: {en: More than one boring where the site calls for it, ja: 複数本のボーリング調査}
  clause: 2.3.1
  force: advice
  applies: >-
    Given(site.boring_count)
    and (not (Given(site.level_strata) and site.level_strata) or large_facility or structure.foundation != 'spread')
  check: site.boring_count >= 2
  note:
    en: Make several borings where the strata are irregular or unknown, the facility is not small, or it stands on piles
    ja: 地層が不整形か不明な場合、中規模以上の施設、直接基礎以外の場合は複数本実施する
  reading:
    en: Medium to large is not defined; it is read as the large facility of 3.1.2.
    ja: 「中～大規模」の定義はないため、3.1.2の大規模施設と読む。
  why: &added
    en: Advice on the number and depth of borings was added.
    ja: ボーリング調査の本数と深度についての解説が加えられたため。
  examples:
    - {given: {site.boring_count: 1}, status: deviation}
    - {given: {site.boring_count: 2}, status: pass}
    - {given: {site.boring_count: 1, site.level_strata: true, large_facility: true}, status: deviation}
    - {given: {site.boring_count: 1, site.level_strata: true, large_facility: false, structure.foundation: piles}, status: deviation}
    - {given: {site.boring_count: 1, site.level_strata: true, large_facility: false, structure.foundation: spread}, status: not_applicable}
    - {status: not_applicable}

boring_depth_check:
  title: {en: The log goes 5 m into bedrock, ja: 工学的基盤の5m確認}
  clause: 2.3.1
  force: advice
  check: Any(layer_bottom >= bedrock_depth + bedrock_run, layer)
  note:
    en: Otherwise confirm bedrock by PS logging, a deeper boring nearby, microtremors or published ground data
    ja: 確認できない場合は、PS検層、代表箇所の深いボーリング、常時微動測定、公開地盤データで補う
  why: *added
  examples:
    - {given: {layer.thickness: [10, 5], bedrock_depth: 10}, status: pass}
    - {given: {layer.thickness: [10, 4.9], bedrock_depth: 10}, status: deviation}

terms:
  unused: {en: not used, ja: 用いない}
