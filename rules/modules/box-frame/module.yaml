format: 1
title: {en: Plane frame of a box structure, ja: 箱形構造物の平面骨組}
imports: [subgrade-reaction]
