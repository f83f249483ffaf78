# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  name: {en: name, ja: 名称}
  level: {en: level, ja: 地震動レベル}
  load_case: {en: load case, ja: 荷重ケース}
  state: {en: state, ja: 状態}
  unreduced: {en: without Cs, ja: Csによる低減なし}
  empty_basins: {en: empty basins, ja: 空水の池}
  description: {en: description, ja: 内容}
  conditions: {en: conditions, ja: 解析条件}
  cases: {en: cases, ja: ケース}
  sections: {en: sections, ja: 断面}
  residual: {en: residual, ja: 不釣合い量}
  direction: {en: direction, ja: 載荷方向}
  vertical: {en: vertical, ja: 鉛直}
  horizontal: {en: horizontal, ja: 水平}
  overturning: {en: overturning moment, ja: 転倒モーメント}
  base_vertical: {en: vertical force on the base, ja: 底面の鉛直力}
  base_horizontal: {en: horizontal force on the base, ja: 底面の水平力}
  base_moment: {en: moment on the base, ja: 底面のモーメント}
  base_pressure: {en: peak base pressure, ja: 最大地盤反力度}
  contact_ratio: {en: contact ratio, ja: 接地率}
  pile_compression: {en: pile compression, ja: 杭の押込み力}
  pile_tension: {en: pile tension, ja: 杭の引抜き力}
  pile_shear: {en: pile shear, ja: 杭のせん断力}
  pile_moment: {en: pile moment, ja: 杭の曲げモーメント}
  displacement: {en: displacement, ja: 変位}
  base_displacement: {en: base displacement, ja: 底版の変位}
  drift: {en: drift angle, ja: 層間変形角}
  member: {en: member, ja: 部材}
  part: {en: part, ja: 部位}
  position: {en: position, ja: 位置}
  height: {en: height, ja: 高さ}
  thickness: {en: thickness, ja: 厚さ}
  axial: {en: axial force, ja: 軸力}
  moment: {en: moment, ja: 曲げモーメント}
  checks_bending: {en: checked in bending, ja: 曲げの照査位置}
  checks_shear: {en: checked in shear, ja: せん断の照査位置}
  clear_span: {en: clear span, ja: 内のり支間}
  shear_span: {en: shear span, ja: せん断スパン}
  layout: {en: layout, ja: 形状}
  concrete_weight: {en: weight of concrete, ja: 躯体重量}
  clear_height: {en: clear height, ja: 内のり高さ}
  basin_lengths: {en: basin lengths, ja: 各池の内のり長さ}
  symmetric: {en: symmetric, ja: 左右対称}
  frame_section.width: {en: section width, ja: 断面幅}
  frame_section.height: {en: section height, ja: 断面高}
  frame_section.shear: {en: shear force, ja: せん断力}
  frame_case.vertical: {en: vertical load, ja: 鉛直荷重}
  frame_case.horizontal: {en: horizontal load, ja: 水平荷重}
