format: 1
title:
  en: 'Review chapter on underground structures (not a code): loads of the 1992 nuclear manual'
  ja: 地下構造物の耐震計算手法の総説（設計基準ではない）：原子力発電所の安全照査マニュアル（1992年）の荷重
extends: underground@displacement
headline: [surface_period, ground_racking, racking, racking_ratio]
