# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  converged: {en: converged, ja: 収束}
  within_curves: {en: within the curves, ja: 動的変形特性の範囲内}
  peak_strain: {en: peak strain, ja: 最大ひずみ}
  surface_peak: {en: surface peak, ja: 地表面最大加速度}
  shaken_period: {en: period when shaken, ja: 地震時の固有周期}
  surface: {en: surface, ja: 地表面}
  dt: {en: time step, ja: 時間刻み}
  layers: {en: layers, ja: 地層}
  sublayer_count: {en: sublayers, ja: 分割層数}
  iterations: {en: iterations, ja: 反復回数}
  base_within_peak: {en: peak within the base, ja: 基盤面の最大加速度（E+F）}
  instant: {en: instant, ja: 着目時刻}
  slices: {en: slices, ja: 分割層}
