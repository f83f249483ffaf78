# The edition defines: layer_vs_from_n, bedrock_layer, bedrock_run, bedrock_depth, liquefaction_depth_limit.
format: 1
title: {en: 'Soil column: layers, tests, stresses and period', ja: 地盤モデル（地層・標準貫入試験・上載圧・固有周期）}
