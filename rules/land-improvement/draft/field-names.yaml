# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  alpha_k: {en: αk, ja: 補正係数 αk}
  alpha_p: {en: αp, ja: 補正係数 αp}
