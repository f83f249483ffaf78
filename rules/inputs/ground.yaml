design.ground_class:
  title: {en: Ground class used in the design, ja: 設計に用いた地盤種別}
  type: choice
  choices:
    I: [I種, I種地盤, '1', 1種, 1種地盤]
    II: [II種, II種地盤, '2', 2種, 2種地盤]
    III: [III種, III種地盤, '3', 3種, 3種地盤]

site.boring_count: {title: {en: Number of borings, ja: ボーリング本数}, type: integer, min: 0, max: 1000}
site.level_strata:
  title: {en: Strata known to be level, ja: 地層が水平方向に整形}
  type: boolean
  help: {en: True if earlier surveys show regular strata across the site, ja: 既往調査で地層が整形と分かっていれば true}

site.investigations:
  title: {en: Investigations done, ja: 実施した調査項目}
  type: choices
  help: {en: Include those taken from existing records, ja: 既存の資料によるものを含める}
  choices:
    n_value: [N値]
    layer_thickness: [層厚]
    groundwater: [自然地下水位]
    deformation_modulus: [変形係数（孔内水平載荷試験）, 孔内水平載荷試験]
    ps_logging: [弾性波速度（PS検層）, PS検層]
    microtremor: [卓越周期・増幅率（常時微動測定）, 常時微動測定]
    permeability: [透水係数]
    density_logging: [地盤密度（密度検層）, 密度検層]
    unit_weight: [単位体積重量]
    water_content: [含水比]
    wet_density: [湿潤密度]
    mean_grain_size: [平均粒径]
    fines_content: [細粒分含有率]
    cohesion: [粘着力]
    friction_angle: [内部摩擦角]
    plasticity_index: [塑性指数]
    compression_index: [圧縮指数]
    volume_compressibility: [体積圧縮係数]
    modulus_reduction: [せん断弾性係数比 G/G0]
    soil_damping: [減衰定数]
    liquefaction_strength: [液状化強度比]
