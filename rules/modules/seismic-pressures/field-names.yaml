# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  contact: {en: contact surface, ja: 壁面の条件}
  backfill: {en: backfill, ja: 裏込め土}
  intercept: {en: constant term, ja: 定数項}
  gradient: {en: coefficient of Kh, ja: 水平震度の係数}
  mononobe_okabe_table.intercept: {en: constant term, ja: 近似式の定数項}
  mononobe_okabe_table.gradient: {en: coefficient of Kh, ja: 近似式の震度の係数}
