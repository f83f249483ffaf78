format: 1
title: {en: Subgrade reaction scaled from a 0.3 m plate, ja: 載荷幅による地盤反力係数の換算}
