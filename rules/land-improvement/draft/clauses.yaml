amends: true

renumber: {table 4.3.7: table 4.3.8, table 4.3.8: table 4.3.9}

clauses:
  4.3(1):
    note: {en: 'The flow force is calculated by chapter 6, which is not encoded', ja: 流動力の算定は第6章（収録範囲外）による}
  4.3.3(4):
    note: {en: kH and kH0 are inputs, ja: kH と kH0 は入力とする}
  table 4.3.7: {title: {en: Factors for the lateral resistance of piles, ja: 杭軸直角方向抵抗特性の補正係数}, treatment: computed}
