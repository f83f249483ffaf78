# The edition defines: layer_vs_from_n, bedrock_layer, bedrock_run, bedrock_depth, liquefaction_depth_limit.
format: 1
title: {en: 'Soil column: layers, tests, stresses and period', ja: 地盤モデル（地層・標準貫入試験・上載圧・固有周期）}
figures:
  soil_column:
    kind: soil_column
    title: {en: Soil column, ja: 土質柱状図}
    top: layer_top
    bottom: layer_bottom
    soil: layer.soil
    n: layer_n
    vs: layer_vs
    test_depth: test.depth
    test_n: test.n
    depth: point_depth
    safety: [fl_level1, fl_level2]
    levels: [site.groundwater_depth, bedrock_depth]
