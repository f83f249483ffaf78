# The edition defines: liquefaction_depth_limit, layer_age_excluded.
# A form of the method (road-bridge-fl-2002 or -2017) defines: sand_na, loose_rl.
format: 1
title: {en: 'FL method: the part common to its forms', ja: FL法（各年版に共通の部分）}
imports: [soil-column]
