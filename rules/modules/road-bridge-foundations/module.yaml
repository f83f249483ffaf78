# The edition defines: the rows base_case, with base_case_vertical, base_case_horizontal, base_case_moment,
# base_case_span and base_case_breadth; foundation_code_year; and overturning_checked.
format: 1
title: {en: 'Spread foundations at Level 1: road bridge specifications IV', ja: 直接基礎の安定（道路橋示方書 IV 下部構造編、レベル1地震動）}
