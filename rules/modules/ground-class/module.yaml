# The edition defines: ground_class, from period_class.
format: 1
title: {en: Ground classes I to III by period, ja: 固有周期による地盤種別（I種～III種）}
imports: [soil-column]
