format: 1
title:
  en: 'Review chapter on underground structures (not a code): ground displacement only, as in 1977 and 1979'
  ja: 地下構造物の耐震計算手法の総説（設計基準ではない）：地盤変位のみ（1977年・1979年の方法）
imports: [soil-column, firm-bedrock, mononobe-okabe, box-frame, concrete-modulus]
governing: [racking, surface_period]
headline: [surface_period, ground_racking, racking, racking_ratio]
