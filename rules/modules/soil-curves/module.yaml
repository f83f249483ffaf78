# Builds on soil-column.
format: 1
title: {en: Strain-dependent stiffness and damping of soil, ja: 地盤の動的変形特性}
