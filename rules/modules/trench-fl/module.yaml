# The edition defines: fl_kh_trench.
format: 1
title: {en: FL in a trench earthquake, ja: 海溝型地震に対するFL}
imports: [liquefaction-fl]
