format: 1
title: {en: Tokyo Waterworks seismic design guideline (April 2024), ja: 東京都水道局耐震設計ガイドライン（令和6年4月）}
extends: tokyo-water@2013
imports: [trench-fl, road-bridge-fl-2017]
without: [road-bridge-fl-2002]
headline: [ground_class, kh1, kh2, level2_analysis, analysis_standing, spectral_kh_method2, spectral_kh_method4, max_utilisation_level2, governing_member_level2]
