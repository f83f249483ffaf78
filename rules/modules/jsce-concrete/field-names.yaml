# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  size: {en: bar size, ja: 呼び名}
  grade: {en: grade, ja: 種類の記号}
  fy: {en: yield strength, ja: 降伏強度}
  k1: {en: k1, ja: 強度の低減係数 k1}
  peak_strain: {en: peak strain, ja: 最大ひずみ}
  ultimate_strain: {en: ultimate strain, ja: 終局ひずみ}
  ultimate_moment: {en: ultimate moment, ja: 終局モーメント}
  ultimate_curvature: {en: ultimate curvature, ja: 終局曲率}
  yield_moment: {en: yield moment, ja: 降伏モーメント}
  yield_curvature: {en: yield curvature, ja: 降伏曲率}
  least_moment: {en: least moment, ja: 負担できる最小モーメント}
  compression: {en: compression, ja: 圧縮}
  reinforced_shear: {en: shear with stirrups, ja: せん断（補強鉄筋あり）}
  tension: {en: tension, ja: 引張}
  concrete: {en: concrete, ja: コンクリート}
  steel: {en: steel, ja: 鋼材}
  bar_sizes.area: {en: nominal area, ja: 公称断面積}
  allowable_concrete.compression: {en: allowable compressive stress, ja: 許容曲げ圧縮応力度}
  allowable_concrete.shear: {en: allowable shear stress, ja: 許容せん断応力度}
  concrete_curve.k1: {en: k1, ja: 強度の低減係数 k1}
  concrete_curve.peak_strain: {en: strain at peak stress, ja: 最大応力時のひずみ}
  concrete_curve.ultimate_strain: {en: ultimate strain, ja: 終局ひずみ}
  member_stresses.concrete: {en: concrete stress, ja: コンクリートの圧縮応力度}
  member_stresses.steel: {en: steel stress, ja: 鉄筋の引張応力度}
  member_points.ultimate_moment: {en: ultimate moment, ja: 終局モーメント}
