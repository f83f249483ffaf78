format: 1
title: {en: Reinforced concrete sections by the JSCE standard specifications, ja: コンクリート標準示方書による鉄筋コンクリート断面の計算}
imports: [concrete-modulus]
