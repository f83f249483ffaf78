format: 1
title: {en: Reduction for ductility by equal energy, ja: エネルギー一定則による低減}
