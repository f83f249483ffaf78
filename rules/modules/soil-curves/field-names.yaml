# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  points: {en: points, ja: データ点}
  min_damping: {en: minimum damping, ja: 最小減衰定数}
  modulus_misfit: {en: misfit of G/G0, ja: G/G0 の近似誤差}
  damping_misfit: {en: misfit of damping, ja: 減衰定数の近似誤差}
