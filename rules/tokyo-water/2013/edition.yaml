format: 1
title: {en: Tokyo Waterworks seismic design guideline (July 2013), ja: 東京都水道局耐震設計ガイドライン（平成25年7月）}
imports: [soil-column, ground-class, liquefaction-fl, liquefaction-outcome, road-bridge-fl-2002, jsce-concrete, site-response, box-frame, seismic-pressures, subgrade-reaction, soil-reduction, road-bridge-foundations, equal-energy]
headline: [ground_class, kh1, kh2, level2_analysis, analysis_standing, spectral_kh_method2, spectral_kh_method4, max_utilisation_level2, governing_member_level2]
governing: [spectral_kh, spectral_kh_method2, kh2, kh02, liquefies, kh1, ground_period]
screening:
  ranking: [kh2, level2_analysis, pushover_required, liquefies, kh1, level2_load_cases]
  lists: [fl_level1, fl_level2, flexural_capacity, shear_capacity]
conditions: design_conditions
figures:
  site_response:
    kind: site_response
    title: {en: Site response, ja: 一次元地盤応答解析}
    analysis: scenario_response
    record: scenario_record
    damping: 0.05
  frame:
    kind: frame
    title: {en: Frame analysis, ja: 骨組解析}
    analysis: frame_analysis
    utilisation: member_utilisation
  pushover:
    kind: pushover
    title: {en: Pushover curve, ja: プッシュオーバー解析の荷重－変位曲線}
    analysis: pushover_analysis
    demand: load_kh
