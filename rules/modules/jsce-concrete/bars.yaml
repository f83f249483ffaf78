bar_sizes:
  title: {en: Nominal areas of bars, ja: 鉄筋の公称断面積}
  clause: JIS G 3112
  detail: true
  table:
    columns: [size, area]
    units: {area: mm^2}
    rows: [[D6, 31.67], [D10, 71.33], [D13, 126.7], [D16, 198.6], [D19, 286.5], [D22, 387.1], [D25, 506.7],
      [D29, 642.4], [D32, 794.2], [D35, 956.6], [D38, 1140], [D41, 1340], [D51, 2027],
      [R6, 28.27], [R9, 63.62], [R12, 113.1], [R13, 132.7], [R16, 201.1], [R19, 283.5], [R22, 380.1],
      [R25, 490.9], [R28, 615.8], [R32, 804.2]]
  provenance: cited
  source:
    en: JIS G 3112, from secondary sources. D6 and the round bars are the circles of their nominal diameters
    ja: JIS G 3112（二次資料による）。D6 と丸鋼は公称直径の円の面積とした

steel_grades:
  title: {en: Yield strengths of bars, ja: 鉄筋の降伏強度}
  clause: JIS G 3112
  detail: true
  table:
    columns: [grade, fy]
    units: {fy: N/mm^2}
    rows: [[SR235, 235], [SD295, 295], [SD345, 345], [SD390, 390], [SD490, 490]]
  provenance: cited
  source:
    en: JIS G 3112, in which a grade is named after its least yield strength
    ja: JIS G 3112。種類の記号の数字は降伏点の下限値を表す

area_of_bars:
  title: {en: Area of bars within a width, ja: 部材幅内の鉄筋量}
  clause: JIS G 3112
  parameters: [area, size, count, spacing, width]
  unit: mm^2
  cases:
    - {when: Given(area), formula: area}
    - {when: Given(count), formula: 'count * Lookup(bar_sizes.area, size)'}
    - otherwise: Lookup(bar_sizes.area, size) * width / spacing
  examples:
    - {given: {area: 1435}, expect: 1435}
    - {given: {size: D19, count: 4}, expect: 1146}
    - {given: {size: D19, spacing: 200, width: 1000}, expect: 1432.5}
    - {given: {size: D19, width: 1000}, status: needs_input}

area_of_stirrups:
  title: {en: Area of one set of stirrups, ja: 1組のせん断補強鉄筋の断面積}
  clause: JIS G 3112
  parameters: [area, size, count, across, width]
  unit: mm^2
  cases:
    - {when: Given(area), formula: area}
    - {when: Given(across), formula: 'Lookup(bar_sizes.area, size) * width / across'}
    - otherwise: count * Lookup(bar_sizes.area, size)
  examples:
    - {given: {area: 253.4}, expect: 253.4}
    - {given: {size: D13, count: 2}, expect: 253.4}
    - {given: {size: D13, across: 250, width: 1000}, expect: 506.8}
    - {given: {size: D13, width: 1000}, status: needs_input}
