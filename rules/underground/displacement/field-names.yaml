# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  racking: {en: racking, ja: 層間変位}
  storey: {en: storey height, ja: 階高}
  factor: {en: factor, ja: 係数}
  shear: {en: shear, ja: せん断}
