format: 1
title:
  en: 'Review chapter on underground structures (not a code): loads of the interim railway reference'
  ja: 地下構造物の耐震計算手法の総説（設計基準ではない）：鉄道の暫定参考資料の荷重
extends: underground@displacement
headline: [surface_period, ground_racking, racking, racking_ratio]
