level2_ground_source:
  clause: 3.3.4(4)イ(ウ), キ(イ)
  formula: >-
    'site_response' if level2_method == 2 or not (Given(site.improved) and site.improved) and liquefies
    else 'design_spectrum'
  why: &liquefiable
    en: Liquefiable ground is no longer designed with reduced soil constants. Its response is found by analysis and applied statically.
    ja: 液状化の可能性がある地盤では、土質定数の低減に代えて、地震応答解析で求めた地盤応答値を静的に作用させることとした。
  examples:
    - {given: {level2_method: 2}, expect: site_response}
    - {given: {level2_method: 4, liquefies: true}, expect: site_response}
    - {given: {level2_method: 4, liquefies: true, site.improved: true}, expect: design_spectrum}
    - {given: {level2_method: 4, liquefies: false}, expect: design_spectrum}

station_reduction:
  clause: 3.3.4(4)イ(ウ)
  value: 1
  why: *liquefiable
  examples:
    - {expect: 1}

load_base_reduction:
  clause: 3.3.4(4)イ(ウ)
  value: 1
  why: *liquefiable
  examples:
    - {expect: 1}

soil_reduction_table: {removed: true, why: *liquefiable}
soil_reduction: {removed: true, why: *liquefiable}
spring_reduction: {removed: true, why: *liquefiable}
point_reduction_level1: {removed: true, why: *liquefiable}
point_reduction_level2: {removed: true, why: *liquefiable}

liquefaction_in_static_model:
  clause: 3.3.4(4)イ(ウ)
  applies: (has_frame or Any(member_static_forces, member)) and not (Given(site.improved) and site.improved) and liquefies
  question:
    en: The ground liquefies, and this edition does not reduce the springs for it. Has effective stress analysis been considered, and do the ground response and springs of the static model stand for the liquefied ground?
    ja: 液状化する地盤ですが、この版では地盤ばねを低減しません。有効応力解析の適用を検討し、静的解析の地盤応答値と地盤ばねが液状化を反映していることを確認しましたか。
  note:
    en: The site response that taishin computes is in total stress, so it shows no liquefaction. Give one that does as structure.frame.ground_response.
    ja: taishin の地盤応答解析は全応力法で、液状化を表現しない。液状化を考慮した地盤応答は structure.frame.ground_response に記入する。
  accept: [true]
  why: *liquefiable
  examples:
    - {given: {has_frame: true, liquefies: true}, status: needs_judgement}
    - {given: {has_frame: false, member_static_forces: [true], liquefies: true}, status: needs_judgement}
    - {given: {has_frame: true, liquefies: true}, answer: true, status: pass}
    - {given: {has_frame: true, liquefies: true, site.improved: true}, status: not_applicable}
    - {given: {has_frame: true, liquefies: false}, status: not_applicable}

load_seismic_uplift:
  clause: 3.3.4(4)カ
  value: 0
  reading: null
  why:
    en: Sections are checked under the design groundwater level even in an earthquake. Liquefied soil enters only the safety factor against uplift.
    ja: 断面検討の地下水圧は地震時も設計用計画地下水位によることを明記した。液状化層の浮力は浮上りの安全率で考慮する。
  examples:
    - {expect: 0}

subgrade_reaction:
  clause: 3.3.4(4)ケ
  reading:
    en: The guideline cites the 2017 road bridge code, which could not be sourced. The formula of the 2012 edition is used.
    ja: ガイドラインは道路橋示方書（2017年）を参照するが、原典を確認できないため2012年版の式を用いる。
