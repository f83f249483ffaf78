# The cross-section that is analysed as a plane frame. Its outside size is structure.width (or length) by
# structure.height, and its soil cover is structure.base_depth less structure.height.

structure.sections:
  title: {en: Member sections, ja: 部材断面}
  type: keyed
  choices:
    roof: [頂版, 上床版]
    wall: [側壁, 外壁]
    base: [底版, 下床版]
    partition: [隔壁, 中壁]
    column: [柱, 中柱]
  help: {en: Leave out the roof of an open basin., ja: 頂版のない池では roof を記入しません。}
structure.sections.*: {title: {en: Section, ja: 断面}, type: block}
structure.sections.*.thickness:
  title: {en: Thickness, ja: 部材厚}
  unit: mm
  min: 100
  max: 6000
  help: {en: 'In mm. For a column, its size in the plane of the section.', ja: mm で記入します。柱は解析断面方向の寸法です。}
structure.sections.*.haunch:
  title: {en: Haunch, ja: ハンチ}
  unit: mm
  min: 0
  max: 3000
  help:
    en: For a wall or partition, the side of the 45° haunches where it meets the slabs.
    ja: 側壁または隔壁について、頂版・底版との隅角部にある45°ハンチの一辺を記入します。
structure.sections.*.width:
  title: {en: Width of a column, ja: 柱の奥行寸法}
  unit: mm
  min: 100
  max: 6000
  help: {en: 'In mm, at right angles to the section.', ja: 解析断面に直交する方向の寸法を mm で記入します。}
structure.sections.*.spacing:
  title: {en: Spacing of the columns, ja: 柱の奥行方向間隔}
  unit: mm
  min: 500
  max: 30000
  help: {en: 'In mm, centre to centre, at right angles to the section.', ja: 解析断面に直交する方向の中心間隔を mm で記入します。}

structure.frame: {title: {en: Frame analysis, ja: 骨組解析}, type: block}
structure.frame.along:
  title: {en: Direction in which the section runs, ja: 解析断面の方向}
  type: choice
  choices: {width: [幅方向], length: [長さ方向]}
  help:
    en: The section spans structure.width or structure.length. The other direction needs a run of its own.
    ja: 解析断面が structure.width と structure.length のどちらにわたるかを記入します。もう一方の方向は別に計算します。
structure.frame.basins:
  title: {en: Basins across the section, ja: 断面内の池数}
  type: integer
  min: 1
  max: 12
  help: {en: Partitions stand between basins., ja: 池と池の間は隔壁になります。}
structure.frame.bays:
  title: {en: Bays in each basin, ja: 1池当たりの径間数}
  type: integer
  min: 1
  max: 12
  help: {en: Columns stand between bays; 1 for a basin without columns., ja: 径間の間は柱になります。柱がなければ1です。}
structure.frame.spans:
  title: {en: Spans between centre lines, ja: 軸線間の支間長}
  type: numbers
  unit: m
  min: 0.5
  max: 100
  help: {en: 'One for each bay, from the left. Equal when left out.', ja: 左から径間ごとに記入します。省略すると等径間とします。}
structure.frame.water_depth:
  title: {en: Water depth when full, ja: 満水時の水深}
  unit: m
  above: 0
  max: 50
  help: {en: Above the top of the base slab., ja: 底版上面からの水深を記入します。}
structure.frame.lowest_water_depth:
  title: {en: Water depth at the lowest operating level, ja: 実運用上の最低水位での水深}
  unit: m
  min: 0
  max: 50
  at_most: water_depth
  help: {en: Above the top of the base slab., ja: 底版上面からの水深を記入します。}
structure.frame.surcharge:
  title: {en: Surcharge on the ground, ja: 地表面の上載荷重}
  unit: kN/m^2
  min: 0
  max: 500
  help: {en: Only what is sure to act in an earthquake; 0 if none., ja: 地震時に確実に作用するものだけを記入します。なければ0です。}
structure.frame.roof_load:
  title: {en: Fixed load on the roof, ja: 頂版上の固定荷重}
  unit: kN/m^2
  min: 0
  max: 500
  help:
    en: Finishes, plant and soil heaped above ground level; 0 if none. Soil below ground level is added for you.
    ja: 仕上げ、設備、地表面より上の覆土を記入します。なければ0です。地表面以下の土被りは自動で加えます。
structure.frame.floor_load:
  title: {en: Fixed load on the base slab, ja: 底版上の固定荷重}
  unit: kN/m^2
  min: 0
  max: 500
  help: {en: 'Sloping concrete, filter media and the like; 0 if none.', ja: 勾配コンクリート、ろ材などを記入します。なければ0です。}
structure.frame.backfill:
  title: {en: Backfill, ja: 裏込め土}
  type: choice
  choices: {sand_or_gravel: [砂及び砂礫, 砂および砂礫, 砂礫], sandy_soil: [砂質土]}
structure.frame.extension:
  title: {en: Side dug away for an extension, ja: 増設時に掘削する側}
  type: choice
  choices: {neither_side: [増設なし, なし, none], left_side: [左側, left], right_side: [右側, right]}
  help: {en: Write none if no extension is foreseen., ja: 増設の予定がなければ「なし」と記入します。}
structure.frame.extension_groundwater_depth:
  title: {en: Groundwater depth during the extension, ja: 増設時の地下水位}
  unit: m
  notation: depth
  min: 0
  max: 500
structure.frame.ground_response:
  title: {en: Level 2 ground response from an analysis done elsewhere, ja: 別途求めたレベル2地震動の地盤応答}
  type: list
  most: 500
  help:
    en: List depth, displacement and shear_stress from a site response analysis, from the top of the structure or above to its base or below.
    ja: 地盤の地震応答解析による depth、displacement、shear_stress を、構造物の上端以浅から底面以深まで記入します。
structure.frame.ground_response[].depth: {title: {en: Depth, ja: 深度}, unit: m, notation: depth, min: 0, max: 500, required: true}
structure.frame.ground_response[].displacement: {title: {en: Displacement, ja: 水平変位}, unit: m, min: -3, max: 3, required: true}
structure.frame.ground_response[].shear_stress: {title: {en: Shear stress, ja: せん断応力}, unit: kN/m^2, min: -5000, max: 5000, required: true}

structure.frame.piles: {title: {en: Piles in the frame, ja: 骨組モデルの杭}, type: block}
structure.frame.piles.positions:
  title: {en: Positions across the section, ja: 断面内の杭位置}
  type: numbers
  unit: m
  min: 0
  max: 1000
  help: {en: From the outer face of the left wall., ja: 左側壁の外面からの距離を記入します。}
structure.frame.piles.spacing: {title: {en: Spacing at right angles to the section, ja: 奥行方向の杭間隔}, unit: m, min: 0.3, max: 30}
structure.frame.piles.axial_spring:
  title: {en: Axial spring Kv of one pile, ja: 杭1本の軸方向ばね定数}
  unit: kN/m
  min: 1000
  max: 100000000
structure.frame.piles.lateral_spring:
  title: {en: Lateral spring K1 of one pile, ja: 杭1本の軸直角方向ばね定数K1}
  unit: kN/m
  min: 100
  max: 100000000
  help: {en: 'For an earthquake, with any reduction for liquefaction.', ja: 地震時の値を、液状化による低減を含めて記入します。}
structure.frame.piles.coupling_spring:
  title: {en: Coupling spring K2 = K3 of one pile, ja: 杭1本の軸直角方向ばね定数K2}
  unit: kN/rad
  min: 0
  max: 1000000000
  help: {en: 0 for a pinned head., ja: 杭頭ヒンジ結合では0です。}
structure.frame.piles.rotation_spring:
  title: {en: Rotational spring K4 of one pile, ja: 杭1本の軸直角方向ばね定数K4}
  unit: kN*m/rad
  min: 0
  max: 1000000000
  help: {en: 0 for a pinned head., ja: 杭頭ヒンジ結合では0です。}

structure.frame.level1_velocity:
  title: {en: Level 1 velocity response Sv per unit coefficient, ja: レベル1地震動の単位震度当たりの速度応答スペクトル}
  unit: m/s
  above: 0
  max: 5
  help:
    en: Read it at Ts from figure 1.3.4 of the 2009 national guideline, in m/s.
    ja: 09年版指針・総論の図-1.3.4から、Ts に対する値を m/s で記入します。
structure.frame.level2_velocity:
  title: {en: Level 2 velocity response S'v, ja: レベル2地震動の速度応答スペクトル}
  unit: m/s
  above: 0
  max: 5
  help:
    en: Read it at TG' from figure 1.3.5 of the 2009 national guideline, in m/s.
    ja: 09年版指針・総論の図-1.3.5から、TG' に対する値を m/s で記入します。
site.layers[].deformation_modulus:
  title: {en: Deformation modulus E0, ja: 変形係数}
  symbol: E_0
  unit: kN/m^2
  min: 100
  max: 20000000
  help:
    en: From a borehole loading test or a compression test. Without it, ground springs come from N.
    ja: 孔内水平載荷試験または一軸・三軸圧縮試験の値を記入します。省略すると地盤ばねはN値から求めます。
