format: 1
title: {en: 'Seismic performance guideline for river structures, part I (February 2012)', ja: 河川構造物の耐震性能照査指針 Ⅰ．共通編（平成24年2月）}
imports: [soil-column, firm-bedrock, ground-class, liquefaction-fl, liquefaction-outcome, trench-fl, road-bridge-fl-2002, soil-reduction, seismic-pressures]
headline: [verdict_covers, ground_class, kh_level1, kh_level2_1, kh_level2_2, liquefies]
governing: [liquefies, kh_level2_2, kh_level2_1, kh_level1, ground_period]
screening:
  ranking: [kh_level2_2, kh_level2_1, kh_level1, liquefies]
