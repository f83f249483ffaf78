terms:
  performance_1: {en: seismic performance 1, ja: 耐震性能1}
  performance_2: {en: seismic performance 2, ja: 耐震性能2}
  A: {en: A, ja: A}

importance_rank:
  title: {en: Importance rank, ja: 重要度区分}
  clause: 2.2.1, table 2.1
  value: A
  examples:
    - {expect: A}

level1_performance:
  title: {en: Performance required at Level 1, ja: レベル1地震動に対して保持すべき性能}
  clause: 2.2.3, table 2.4
  value: [performance_1]
  examples:
    - {expect: [performance_1]}

level2_performance:
  title: {en: Performance required at Level 2, ja: レベル2地震動に対して保持すべき性能}
  clause: 2.2.3, table 2.4
  value: [performance_2]
  examples:
    - {expect: [performance_2]}
