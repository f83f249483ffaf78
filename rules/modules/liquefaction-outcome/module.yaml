# The edition defines: fl_kh_inland, point_liquefies.
format: 1
title: {en: 'FL in an inland earthquake, and whether the ground liquefies', ja: 内陸直下型地震に対するFLと液状化の判定}
imports: [liquefaction-fl]
