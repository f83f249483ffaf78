fl_trench:
  title: {en: FL in a trench earthquake, ja: 液状化に対する抵抗率（レベル2・海溝型）}
  clause: FL method
  symbol: F_L
  for: point
  detail: true
  use: fl_at
  with: {kh: fl_kh_trench, cw: 1}
  examples:
    - {given: {point_assessed: true, rl: 0.255, point_depth: 10, fl_kh_trench: 0.6, total_stress: 180, effective_stress: 90}, expect: 0.25}
