# Materials and bars, as a listed member or a part of the frame gives them.

own_or_shared:
  title: {en: 'Own value, or else the shared one', ja: 個別の値、なければ共通の値}
  clause: 3.4.2
  parameters: [own, shared]
  formula: shared if Given(shared) and not Given(own) else own
  examples:
    - {given: {own: 24, shared: 21}, expect: 24}
    - {given: {shared: 21}, expect: 21}
    - {status: needs_input}

strength_of_bars:
  title: {en: 'Yield strength, given or from the grade', ja: 入力値または種類による降伏強度}
  clause: 3.4.2
  parameters: [fy, steel]
  unit: N/mm^2
  cases:
    - {when: Given(steel), formula: 'Lookup(steel_grades.fy, steel)'}
    - {when: not Given(fy) and Given(structure.materials.steel), formula: 'Lookup(steel_grades.fy, structure.materials.steel)'}
    - {when: not Given(fy) and Given(structure.materials.fy), formula: structure.materials.fy}
    - otherwise: fy
  examples:
    - {given: {fy: 300, structure.materials.steel: SD345}, expect: 300}
    - {given: {steel: SD295, structure.materials.fy: 345}, expect: 295}
    - {given: {structure.materials.steel: SD345}, expect: 345}
    - {given: {structure.materials.fy: 310}, expect: 310}
    - {status: needs_input}

listed_member:
  title: {en: Listed member, ja: 入力された部材}
  clause: 3.4.3
  detail: true
  rows: members

listed_bar:
  title: {en: Listed layer of bars, ja: 入力された鉄筋}
  clause: 3.4.3
  detail: true
  for: listed_member
  rows: listed_member.bars

listed_fck:
  title: {en: Concrete strength of a listed member, ja: 入力部材の設計基準強度}
  clause: 3.4.2
  unit: N/mm^2
  for: listed_member
  detail: true
  use: own_or_shared
  with: {own: listed_member.fck, shared: structure.materials.fck}
  examples:
    - {given: {listed_member.fck: [24, null], structure.materials.fck: 21}, expect: [24, 21]}

listed_fy:
  title: {en: Yield strength of a listed member, ja: 入力部材の鉄筋の降伏強度}
  clause: 3.4.2
  unit: N/mm^2
  for: listed_member
  detail: true
  use: strength_of_bars
  with: {fy: listed_member.fy, steel: listed_member.steel}
  examples:
    - {given: {listed_member.steel: [SR235, SD295, SD345, SD390, SD490]}, expect: [235, 295, 345, 390, 490]}

listed_cover:
  title: {en: Cover of a listed member, ja: 入力部材の引張側の芯かぶり}
  clause: 3.4.2
  unit: mm
  for: listed_member
  detail: true
  use: own_or_shared
  with: {own: listed_member.cover, shared: structure.materials.cover}
  examples:
    - {given: {listed_member.cover: [70, null], structure.materials.cover: 100}, expect: [70, 100]}

listed_compression_cover:
  title: {en: Compression cover of a listed member, ja: 入力部材の圧縮側の芯かぶり}
  clause: 3.4.2
  unit: mm
  for: listed_member
  detail: true
  use: own_or_shared
  with: {own: listed_member.compression_cover, shared: listed_cover}
  examples:
    - {given: {listed_member.compression_cover: [70, null], listed_cover: 100}, expect: [70, 100]}

listed_bar_area:
  title: {en: Area of a listed layer, ja: 入力された各段の鉄筋量}
  clause: 3.4.2
  unit: mm^2
  for: listed_bar
  detail: true
  use: area_of_bars
  with:
    area: listed_bar.area if Given(listed_bar.area) else listed_bar.bars.area
    size: listed_bar.bars.size
    count: listed_bar.bars.count
    spacing: listed_bar.bars.spacing
    width: listed_member.width
  examples:
    - {given: {listed_bar.area: 1435}, expect: 1435}
    - given: {listed_bar.bars.count: 1, listed_bar.bars.size: [D6, D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]}
      expect: [31.67, 71.33, 126.7, 198.6, 286.5, 387.1, 506.7, 642.4, 794.2, 956.6, 1140, 1340, 2027]
    - given: {listed_bar.bars.count: 1, listed_bar.bars.size: [R6, R9, R12, R13, R16, R19, R22, R25, R28, R32]}
      expect: [28.27, 63.62, 113.1, 132.7, 201.1, 283.5, 380.1, 490.9, 615.8, 804.2]

listed_tension_area:
  title: {en: Tension bars of a listed member, ja: 入力部材の引張鉄筋量}
  clause: 3.4.2
  symbol: A_s
  unit: mm^2
  for: listed_member
  detail: true
  use: area_of_bars
  with:
    area: listed_member.tension_bars.area
    size: listed_member.tension_bars.size
    count: listed_member.tension_bars.count
    spacing: listed_member.tension_bars.spacing
    width: listed_member.width
  examples:
    - {given: {listed_member.tension_bars.size: D19, listed_member.tension_bars.spacing: 200, listed_member.width: 1000}, expect: 1432.5}

listed_compression_area:
  title: {en: Compression bars of a listed member, ja: 入力部材の圧縮鉄筋量}
  clause: 3.4.2
  symbol: A_s'
  unit: mm^2
  for: listed_member
  detail: true
  use: area_of_bars
  with:
    area: listed_member.compression_bars.area
    size: listed_member.compression_bars.size
    count: listed_member.compression_bars.count
    spacing: listed_member.compression_bars.spacing
    width: listed_member.width
  examples:
    - {given: {listed_member.compression_bars.size: D19, listed_member.compression_bars.spacing: 200, listed_member.width: 1000}, expect: 1432.5}

listed_stirrup_area:
  title: {en: Stirrups of a listed member, ja: 入力部材のせん断補強鉄筋量}
  clause: 3.4.2
  symbol: A_w
  unit: mm^2
  for: listed_member
  detail: true
  use: area_of_stirrups
  with:
    area: listed_member.stirrups.area
    size: listed_member.stirrups.size
    count: listed_member.stirrups.count
    across: listed_member.stirrups.across
    width: listed_member.width
  examples:
    - {given: {listed_member.stirrups.size: D13, listed_member.stirrups.count: 2}, expect: 253.4}
