# Builds on soil-column. The edition defines: bedrock_vs, effective_strain_ratio, equivalent_linear_strain_limit.
format: 1
title: {en: One-dimensional site response analysis, ja: 一次元地盤応答解析}
imports: [soil-curves]
