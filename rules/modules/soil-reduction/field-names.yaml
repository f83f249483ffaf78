# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  fl_band: {en: range of FL, ja: FLの範囲}
  depth_band: {en: range of depth, ja: 深度の範囲}
  level2_loose: {en: 'Level 2, R ≤ 0.3', ja: レベル2（R≦0.3）}
  level2_dense: {en: 'Level 2, R > 0.3', ja: レベル2（R＞0.3）}
  level1_loose: {en: 'Level 1, R ≤ 0.3', ja: レベル1（R≦0.3）}
  level1_dense: {en: 'Level 1, R > 0.3', ja: レベル1（R＞0.3）}
