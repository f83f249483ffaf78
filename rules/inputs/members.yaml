# Reinforced concrete sections: those listed with their forces, and the bars of the frame's parts.

members:
  title: {en: Members, ja: 部材}
  type: list
  most: 5000
  help:
    en: List each section with its bars and forces, or give structure.sections for a frame analysis.
    ja: 照査断面ごとに配筋と断面力を記入するか、骨組解析のために structure.sections を記入してください。
members[].name: {title: {en: Name, ja: 名称}, type: text}
members[].part:
  title: {en: Part, ja: 部位}
  type: choice
  choices: {roof: [頂版, 上床版], wall: [側壁, 外壁], base: [底版, 下床版], partition: [隔壁, 中壁], column: [柱, 中柱], beam: [はり, 梁]}
members[].width:
  title: {en: Width, ja: 部材幅}
  unit: mm
  min: 50
  max: 100000
  help: {en: 'In mm: the width that the forces are for, such as 1000 for a slab or wall.', ja: 断面力に対応する幅を mm で記入します。版や壁では1000などです。}
members[].height: {title: {en: Height, ja: 部材高}, unit: mm, min: 50, max: 20000}
members[].fck: {title: {en: Concrete strength, ja: コンクリートの設計基準強度}, unit: N/mm^2, min: 5, max: 100}
members[].steel:
  title: {en: Steel grade, ja: 鉄筋の種類}
  type: choice
  choices: {SR235: [SR235, SR24], SD295: [SD295, SD295A, SD295B, SD30], SD345: [SD345, SD35], SD390: [SD390, SD40], SD490: [SD490, SD50]}
  excludes: [fy]
members[].fy:
  title: {en: Yield strength of the bars, ja: 鉄筋の降伏強度}
  unit: N/mm^2
  min: 150
  max: 800
  help: {en: 'Or give the grade as steel, such as SD345.', ja: steel に SD345 などの種類を記入しても構いません。}
members[].cover:
  title: {en: Cover to the centre of the bars, ja: 芯かぶり}
  unit: mm
  min: 15
  max: 1000
  help: {en: 'In mm, from the face to the centre of the main bars. Not the clear cover.', ja: コンクリート表面から主鉄筋の中心までの距離（mm）です。純かぶりではありません。}
members[].compression_cover:
  title: {en: Cover to the centre of the compression bars, ja: 圧縮側の芯かぶり}
  unit: mm
  min: 15
  max: 1000
  needs: [compression_bars]
members[].bars:
  title: {en: Layers of bars, ja: 鉄筋}
  type: list
  most: 100
  excludes: [tension_bars, compression_bars, cover]
  help:
    en: List each layer's depth and area, or give tension_bars (such as D19@200) and cover.
    ja: 各段の depth と area を記入するか、tension_bars（D19@200 など）と cover を記入してください。
members[].bars[].depth:
  title: {en: Depth, ja: 圧縮縁からの距離}
  unit: mm
  min: 10
  max: 20000
  required: true
  help: {en: From the face that a positive moment compresses., ja: 正の曲げモーメントで圧縮となる縁からの距離です。}
members[].bars[].area: {title: {en: Area, ja: 断面積}, unit: mm^2, min: 20, max: 5000000, excludes: [bars]}
members[].bars[].bars:
  title: {en: Bars, ja: 配筋}
  type: block
  notation: bars
  like: members[].tension_bars
  help: {en: 'Such as D19@200 or 4-D19.', ja: 'D19@200、4-D19 のように記入します。'}
members[].tension_bars:
  title: {en: Bars in tension under a positive moment, ja: 引張鉄筋}
  type: block
  notation: bars
  help: {en: 'Such as D19@200 or 4-D19, or an area in mm2.', ja: D19@200、4-D19 のように、または断面積（mm2）で記入します。}
members[].tension_bars.area: {title: {en: Area, ja: 断面積}, unit: mm^2, min: 20, max: 5000000, excludes: [size]}
members[].tension_bars.size:
  title: {en: Bar size, ja: 呼び名}
  type: choice
  choices: {D6: [], D10: [], D13: [], D16: [], D19: [], D22: [], D25: [], D29: [], D32: [], D35: [], D38: [], D41: [], D51: [],
    R6: [], R9: [], R12: [], R13: [], R16: [], R19: [], R22: [], R25: [], R28: [], R32: []}
  help: {en: 'D6 to D51, or R6 to R32 for round bars', ja: 異形棒鋼は D6～D51、丸鋼は R6～R32}
members[].tension_bars.count: {title: {en: Number of bars, ja: 本数}, above: 0, max: 2000, needs: [size], excludes: [spacing]}
members[].tension_bars.spacing:
  title: {en: Spacing, ja: 間隔}
  unit: mm
  min: 30
  max: 2000
  needs: [size]
  help: {en: 'Write the bars with a spacing or a count, as in D19@200 or 4-D19.', ja: D19@200、4-D19 のように間隔または本数を付けて記入します。}
members[].compression_bars:
  title: {en: Bars in compression under a positive moment, ja: 圧縮鉄筋}
  type: block
  notation: bars
  like: members[].tension_bars
  needs: [tension_bars]
  help: {en: 'Such as D19@200 or 4-D19.', ja: 'D19@200、4-D19 のように記入します。'}
members[].stirrups:
  title: {en: Stirrups, ja: せん断補強鉄筋}
  type: block
  notation: bars
  help:
    en: 2-D13@200 is two legs every 200 mm. D13@250x500 is one leg on each point of that grid.
    ja: 2-D13@200 は2本1組を200mm間隔、D13@250x500 はその格子点に1本ずつの配置です。
members[].stirrups.area:
  title: {en: Area of one set, ja: 1組の断面積}
  unit: mm^2
  min: 0
  max: 500000
  excludes: [size]
members[].stirrups.size:
  title: {en: Bar size, ja: 呼び名}
  type: choice
  choices: {D6: [], D10: [], D13: [], D16: [], D19: [], D22: [], D25: [], D29: [], D32: [], D35: [], D38: [], D41: [], D51: [],
    R6: [], R9: [], R12: [], R13: [], R16: [], R19: [], R22: [], R25: [], R28: [], R32: []}
  help: {en: 'D6 to D51, or R6 to R32 for round bars', ja: 異形棒鋼は D6～D51、丸鋼は R6～R32}
members[].stirrups.count:
  title: {en: Legs in one set, ja: 1組の本数}
  above: 0
  max: 500
  needs: [size]
  excludes: [across]
  help: {en: 'Give the legs within the width, as in 2-D13@200, or a grid, as in D13@250x500.', ja: 2-D13@200 のように部材幅内の本数を、または D13@250x500 のように2方向の間隔を記入します。}
members[].stirrups.spacing: {title: {en: Spacing along the member, ja: 部材軸方向の間隔}, unit: mm, min: 30, max: 3000}
members[].stirrups.across: {title: {en: Spacing across the member, ja: 部材幅方向の間隔}, unit: mm, min: 30, max: 3000, needs: [size]}
members[].stirrups.fy: {title: {en: Yield strength, ja: 降伏強度}, unit: N/mm^2, min: 150, max: 1500}
members[].stirrup_fy:
  title: {en: Yield strength of the stirrups, ja: せん断補強鉄筋の降伏強度}
  unit: N/mm^2
  min: 150
  max: 1500
members[].axial:
  title: {en: Axial force, ja: 軸力}
  unit: kN
  min: -10000000
  max: 10000000
  help: {en: Compression is positive. Write 0 if there is none., ja: 圧縮を正とします。軸力がなければ 0 と記入します。}
members[].moment:
  title: {en: Bending moment, ja: 曲げモーメント}
  unit: kN*m
  min: -10000000
  max: 10000000
  help: {en: 'For a section verified in shear alone, write checks: shear.', ja: 'せん断だけを照査する断面では checks: shear と記入します。'}
members[].shear:
  title: {en: Shear force, ja: せん断力}
  unit: kN
  min: -10000000
  max: 10000000
  help: {en: 'For a section verified in bending alone, write checks: bending.', ja: '曲げだけを照査する断面では checks: bending と記入します。'}
members[].curvature:
  title: {en: Curvature, ja: 曲率}
  unit: 1/m
  min: -5
  max: 5
  help: {en: 'The peak from a nonlinear analysis, signed as the moment is.', ja: 非線形解析による最大応答曲率を、曲げモーメントと同じ符号で記入します。}
members[].shear_span:
  title: {en: Shear span, ja: せん断スパン}
  unit: mm
  min: 100
  max: 200000
  help:
    en: 'In mm, from the face of the support to the point of zero moment. For a section away from the member''s ends, write at_end: false.'
    ja: '支持部前面から曲げモーメントが0となる点までの距離（mm）です。部材端部でない断面では at_end: false と記入します。'
members[].at_end: {title: {en: At the end of the member, ja: 部材端部}, type: boolean}
members[].checks:
  title: {en: What is verified here, ja: 照査項目}
  type: choice
  choices: {bending_and_shear: [曲げとせん断, 両方, both], bending: [曲げ], shear: [せん断]}
members[].level:
  title: {en: Motion level, ja: 地震動レベル}
  type: choice
  choices: {level1: [レベル1, レベル1地震動, '1', L1, level 1], level2: [レベル2, レベル2地震動, '2', L2, level 2]}
members[].load_case:
  title: {en: Load case, ja: 荷重ケース}
  type: choice
  choices:
    full: [満水]
    empty: [空水]
    one_side_empty: [片側空水]
    one_empty: [1池空水]
    lowest_operating: [実運用上の最低水位, 最低水位]
members[].kh: {title: {en: Coefficient that the forces are for, ja: 設計水平震度}, min: 0, max: 5}
members[].analysis:
  title: {en: Analysis that gave the forces, ja: 耐震計算法}
  type: choice
  choices:
    static_linear: [静的解析（線形）, 静的線形解析, 静的線形]
    static_nonlinear: [静的解析（非線形）, 静的非線形解析, 静的非線形]
    dynamic_nonlinear: [動的解析（非線形）, 動的非線形解析, 動的非線形]
members[].static_method:
  title: {en: Static method that gave the forces, ja: 静的解析の手法}
  type: choice
  choices: {seismic_coefficient: [震度法], response_displacement: [応答変位法]}

member_forces: {title: {en: What the forces in members were computed for, ja: 断面力の算定条件}, type: block}
member_forces.kh1:
  title: {en: Level 1 coefficient, ja: レベル1設計水平震度}
  min: 0
  max: 5
  help: {en: The Kh1 that the forces were computed for. design.kh1 will do., ja: 断面力の算定に用いた Kh1 です。design.kh1 でも構いません。}
member_forces.kh2:
  title: {en: Level 2 coefficient, ja: レベル2設計水平震度}
  min: 0
  max: 5
  help:
    en: The Kh2 that the forces were computed for; for a pushover, before the equal-energy reduction. design.kh2 will do.
    ja: 断面力の算定に用いた Kh2 です。プッシュオーバー解析ではエネルギー一定則で低減する前の値とします。design.kh2 でも構いません。
member_forces.level1_analysis:
  title: {en: Level 1 analysis, ja: レベル1地震動の耐震計算法}
  type: choice
  choices:
    static_linear: [静的解析（線形）, 静的線形解析, 静的線形]
    static_nonlinear: [静的解析（非線形）, 静的非線形解析, 静的非線形]
    dynamic_nonlinear: [動的解析（非線形）, 動的非線形解析, 動的非線形]
member_forces.level2_analysis:
  title: {en: Level 2 analysis, ja: レベル2地震動の耐震計算法}
  type: choice
  choices:
    static_linear: [静的解析（線形）, 静的線形解析, 静的線形]
    static_nonlinear: [静的解析（非線形）, 静的非線形解析, 静的非線形]
    dynamic_nonlinear: [動的解析（非線形）, 動的非線形解析, 動的非線形]
member_forces.static_method:
  title: {en: Static method, ja: 静的解析の手法}
  type: choice
  choices: {seismic_coefficient: [震度法], response_displacement: [応答変位法]}
member_forces.scenarios:
  title: {en: Scenarios run in the dynamic analysis, ja: 動的解析に用いた想定地震}
  type: choices
  choices:
    tokyo_bay_north: [東京湾北部地震, 東京湾北部]
    tama: [多摩直下地震, 多摩直下]
    central_south: [都心南部直下地震, 都心南部直下]
    tama_east: [多摩東部直下地震, 多摩東部直下]
    tachikawa: [立川断層帯地震, 立川断層帯]
    taisho_kanto: [大正関東地震, 大正関東]
    genroku_kanto: [元禄型関東地震, 元禄型関東, 元禄関東地震]
  help: {en: List the scenario earthquakes that the results cover., ja: 応答値に含まれる想定地震をすべて記入してください。}
member_forces.steel_factor:
  title: {en: Factor on the steel strength in the shear response, ja: せん断応答値の算定に用いた材料修正係数}
  min: 0.5
  max: 2
  help:
    en: The factor on the yield strength of the bars in the nonlinear run that gave the shear forces.
    ja: せん断力を求めた非線形解析で、鉄筋の降伏強度に乗じた係数を記入してください。

structure.materials:
  title: {en: Materials and cover of every member that gives none, ja: 部材に共通の材料とかぶり}
  type: block
structure.materials.fck: {title: {en: Concrete strength, ja: コンクリートの設計基準強度}, unit: N/mm^2, min: 5, max: 100}
structure.materials.steel:
  title: {en: Steel grade, ja: 鉄筋の種類}
  type: choice
  choices: {SR235: [SR235, SR24], SD295: [SD295, SD295A, SD295B, SD30], SD345: [SD345, SD35], SD390: [SD390, SD40], SD490: [SD490, SD50]}
  excludes: [fy]
structure.materials.fy:
  title: {en: Yield strength of the bars, ja: 鉄筋の降伏強度}
  unit: N/mm^2
  min: 150
  max: 800
  help: {en: 'Or give the grade as steel, such as SD345.', ja: steel に SD345 などの種類を記入しても構いません。}
structure.materials.cover:
  title: {en: Cover to the centre of the bars, ja: 芯かぶり}
  unit: mm
  min: 15
  max: 1000
  help: {en: 'In mm, from the face to the centre of the main bars. Not the clear cover.', ja: コンクリート表面から主鉄筋の中心までの距離（mm）です。純かぶりではありません。}

structure.sections.*.fck: {title: {en: Concrete strength, ja: コンクリートの設計基準強度}, unit: N/mm^2, min: 5, max: 100}
structure.sections.*.steel:
  title: {en: Steel grade, ja: 鉄筋の種類}
  type: choice
  choices: {SR235: [SR235, SR24], SD295: [SD295, SD295A, SD295B, SD30], SD345: [SD345, SD35], SD390: [SD390, SD40], SD490: [SD490, SD50]}
  excludes: [fy]
structure.sections.*.fy:
  title: {en: Yield strength of the bars, ja: 鉄筋の降伏強度}
  unit: N/mm^2
  min: 150
  max: 800
  help: {en: 'Or give the grade as steel, such as SD345.', ja: steel に SD345 などの種類を記入しても構いません。}
structure.sections.*.cover:
  title: {en: Cover to the centre of the bars, ja: 芯かぶり}
  unit: mm
  min: 15
  max: 1000
  help: {en: 'In mm, from the face to the centre of the main bars. Not the clear cover.', ja: コンクリート表面から主鉄筋の中心までの距離（mm）です。純かぶりではありません。}
structure.sections.*.inner_cover:
  title: {en: 'Cover to the centre of the inner bars, if it differs', ja: 内側の芯かぶり}
  unit: mm
  min: 15
  max: 1000
structure.sections.*.outer_bars:
  title: {en: Bars at the outer face, ja: 外側鉄筋}
  type: block
  notation: bars
  like: members[].tension_bars
  help: {en: 'Such as D19@200. For a column, those on one face, such as 4-D25.', ja: 'D19@200 のように記入します。柱は 4-D25 のように片面の鉄筋を記入します。'}
structure.sections.*.inner_bars:
  title: {en: Bars at the inner face, ja: 内側鉄筋}
  type: block
  notation: bars
  like: members[].tension_bars
  help: {en: 'Such as D19@200. For a column, those on the other face.', ja: 'D19@200 のように記入します。柱はもう一方の面の鉄筋を記入します。'}
structure.sections.*.stirrups: {title: {en: Stirrups, ja: せん断補強鉄筋}, type: block, notation: bars, like: 'members[].stirrups'}
structure.sections.*.stirrup_fy:
  title: {en: Yield strength of the stirrups, ja: せん断補強鉄筋の降伏強度}
  unit: N/mm^2
  min: 150
  max: 1500
