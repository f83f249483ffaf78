# River structures. Each block under `river` is one part, and any may be left out.

structure.damping:
  title: {en: Damping ratio, ja: 減衰定数}
  min: 0
  max: 0.5
  help: {en: 'As a decimal: 5% is 0.05', ja: 小数で書く（5% は 0.05）}
design.kh2_1: {title: {en: Level 2-1 horizontal coefficient used, ja: 採用したレベル2-1地震動の水平震度}, min: 0, max: 5}
design.kh2_2: {title: {en: Level 2-2 horizontal coefficient used, ja: 採用したレベル2-2地震動の水平震度}, min: 0, max: 5}

river: {title: {en: River structure, ja: 河川構造物}, type: block}
river.kind:
  title: {en: Kind of river structure, ja: 河川構造物の種類}
  type: choice
  choices:
    levee: [堤防, 土堤]
    flood_wall: [自立式構造の特殊堤, 特殊堤]
    gate: [水門・樋門, 水門, 樋門]
    weir: [堰]
    pump_station: [揚排水機場, 排水機場, 揚水機場]
river.weight:
  title: {en: Weight of the structure, ja: 構造物の重量}
  unit: kN
  above: 0
  max: 100000000
  help: {en: Include what is mounted on it, ja: 添架物等の重量を含める}
river.soil_weight: {title: {en: Weight of soil that moves with it, ja: 一体となって振動する土塊の重量}, unit: kN, min: 0, max: 100000000}
river.magnitude: {title: {en: Magnitude of the earthquake, ja: 地震のマグニチュード}, min: 1, max: 10}
river.unreliable_depth:
  title: {en: Depth of very soft or impermanent ground, ja: 地盤抵抗を期待しない地盤の深さ}
  unit: m
  notation: depth
  min: 0
  max: 100
  help:
    en: The underside of very soft soil, or of ground that may be scoured or dug away; 0 if there is none
    ja: ごく軟弱な土層、または洗掘や掘削で失われ得る地盤の下面の深さ。なければ0

river.water_level: {title: {en: Outside water level, ja: 外水位}, type: block}
river.water_level.normal_high: {title: {en: Highest ordinary water level, ja: 平常時の最高水位}, unit: m, min: -50, max: 2000}
river.water_level.estuary: {title: {en: Near the river mouth, ja: 河口部付近}, type: boolean}
river.water_level.high_tide: {title: {en: Mean spring high tide level, ja: 朔望平均満潮位}, unit: m, min: -10, max: 15}
river.water_level.waves: {title: {en: Rise allowed for waves, ja: 波浪による水位上昇量}, unit: m, min: 0, max: 20}
river.water_level.tsunami_expected: {title: {en: A tsunami is expected to run up, ja: 津波の遡上の予想}, type: boolean}
river.water_level.tsunami:
  title: {en: Planning tsunami level, ja: 施設計画上の津波高}
  unit: m
  min: 0
  max: 50
  help: {en: As an elevation on the same datum as the other levels, ja: 他の水位と同じ基準面からの標高で書く}

river.crest: {title: {en: Crest, ja: 天端}, type: block}
river.crest.level: {title: {en: Crest level before the earthquake, ja: 地震前の天端高}, unit: m, min: -50, max: 2000}
river.crest.settlement:
  title: {en: Settlement of the structure, ja: 地震による構造物の沈下量}
  unit: m
  min: 0
  max: 20
  help: {en: 'From the deformation analysis, the larger of Levels 2-1 and 2-2', ja: 変形解析による値。レベル2-1と2-2の大きい方}
river.crest.subsidence:
  title: {en: Regional subsidence, ja: 広域な地盤沈降量}
  unit: m
  min: 0
  max: 10
  help: {en: From crustal movement; 0 where none or uplift is expected, ja: 地殻変動による沈降量。想定されない場合や隆起の場合は0}

river.earth_pressure: {title: {en: Earth pressure, ja: 地震時土圧}, type: block}
river.earth_pressure.height: {title: {en: Height of the retained soil, ja: 背面土の高さ}, unit: m, above: 0, max: 50}
river.earth_pressure.backfill:
  title: {en: Backfill, ja: 背面土の土質}
  type: choice
  choices: {sand_or_gravel: [砂及び砂礫, 砂, 砂礫], sandy_soil: [砂質土], cohesive_soil: [粘性土]}
river.earth_pressure.contact:
  title: {en: Surface that the pressure acts on, ja: 土圧の作用面}
  type: choice
  choices: {soil_on_concrete: [土とコンクリート], soil_on_soil: [土と土]}
river.earth_pressure.unit_weight: {title: {en: Unit weight above the water table, ja: 地下水位以浅の単位体積重量}, unit: kN/m^3, min: 10, max: 30}
river.earth_pressure.submerged_unit_weight: {title: {en: Submerged unit weight, ja: 水中単位体積重量}, unit: kN/m^3, min: 2, max: 15}
river.earth_pressure.groundwater_depth:
  title: {en: Groundwater depth in the backfill, ja: 背面の地下水位}
  unit: m
  notation: depth
  min: 0
  max: 300
  help: {en: From the top of the backfill down to the usual water level, ja: 背面土の天端から、通常想定される水位までの深さ}
river.earth_pressure.surcharge:
  title: {en: Surcharge in the earthquake, ja: 地震時の地表載荷荷重}
  unit: kN/m^2
  min: 0
  max: 1000
  help: {en: 'Only load that is sure to act, with no live load; 0 if there is none', ja: 確実に作用する荷重だけとし、活荷重は含めない。なければ0}

river.water_pressure: {title: {en: Hydrodynamic pressure, ja: 地震時動水圧}, type: block}
river.water_pressure.depth: {title: {en: Water depth, ja: 水深}, unit: m, above: 0, max: 100}
river.water_pressure.response_kh2_1:
  title: {en: Coefficient of the response at Level 2-1, ja: レベル2-1地震動の応答に相当する水平震度}
  above: 0
  max: 5
  help: &response {en: The acceleration that the yielding structure reaches as a fraction of gravity, ja: 塑性化する構造物に生じる応答加速度を震度で書く}
river.water_pressure.response_kh2_2:
  title: {en: Coefficient of the response at Level 2-2, ja: レベル2-2地震動の応答に相当する水平震度}
  above: 0
  max: 5
  help: *response
