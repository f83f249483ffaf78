# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  fck: {en: characteristic strength, ja: 設計基準強度}
  modulus: {en: Young's modulus, ja: ヤング係数}
