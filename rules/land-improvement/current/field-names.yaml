# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  soil_class: {en: soil class, ja: 土の種類}
  saturated: {en: saturated, ja: 飽和}
  moist: {en: moist, ja: 湿潤}
  submerged: {en: submerged, ja: 水中}
  phi: {en: φ, ja: 内部摩擦角}
  soil: {en: soil, ja: 土質}
  loose: {en: loose, ja: 緩いもの}
  dense: {en: dense, ja: 密なもの}
  case: {en: case, ja: ケース}
  loads: {en: loads, ja: 荷重}
  order: {en: order, ja: 次数}
  root: {en: root, ja: 根}
  angle: {en: angle, ja: 角度}
  weight: {en: weight, ja: 重量}
