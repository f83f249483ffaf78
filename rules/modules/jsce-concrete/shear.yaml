member_tension_steel:
  title: {en: Tension steel, ja: 引張側の鉄筋量}
  clause: JSCE
  symbol: A_s
  unit: mm^2
  for: member
  detail: true
  cases:
    - when: Any(member_bar_depth >= member_height / 2, member_bar)
      formula: Sum(member_bar_area, member_bar, member_bar_depth >= member_height / 2)
    - out_of_range: {en: There are no bars in the half that is in tension, ja: 断面の引張側に鉄筋がありません}
  reading:
    en: The bars in the tension half of the section count as tension steel, and the effective depth is to their centroid.
    ja: 断面の引張側半分にある鉄筋を引張鉄筋とし、その図心までを有効高さとする。
  examples:
    - {given: {member_height: 600, member_bar_depth: [299.9, 300, 500], member_bar_area: [100, 200, 800]}, expect: 1000}
    - {given: {member_height: 600, member_bar_depth: [300], member_bar_area: [100]}, expect: 100}
    - {given: {member_height: 600, member_bar_depth: 299.9, member_bar_area: 100}, status: out_of_range}

member_effective_depth:
  title: {en: Effective depth, ja: 有効高さ}
  clause: JSCE
  symbol: d
  unit: mm
  for: member
  detail: true
  formula: Sum(member_bar_area * member_bar_depth, member_bar, member_bar_depth >= member_height / 2) / member_tension_steel
  examples:
    - {given: {member_height: 600, member_bar_depth: [299.9, 300, 500], member_bar_area: [100, 200, 800]}, expect: 460}

member_steel_ratio:
  title: {en: Tension steel ratio, ja: 引張鉄筋比}
  clause: JSCE
  symbol: p_v
  for: member
  detail: true
  formula: member_tension_steel / (member_width * member_effective_depth)
  examples:
    - {given: {member_tension_steel: 1500, member_width: 1000, member_effective_depth: 500}, expect: 0.003}

member_beta_d:
  title: {en: Size factor, ja: 有効高さの影響係数}
  clause: JSCE
  symbol: beta_d
  for: member
  detail: true
  formula: Min(1.5, (1000 / member_effective_depth)**(1/4))
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources
    ja: コンクリート標準示方書 設計編（二次資料3件による）
  expects: {member_effective_depth: mm}
  examples:
    - {given: {member_effective_depth: [504.5, 150]}, expect: [1.186546, 1.5]}

axial_compression_credited:
  title: {en: Axial compression adds to the shear capacity, ja: 軸圧縮力によるせん断耐力の割増しの考慮}
  clause: JSCE
  detail: true
  value: false
  provenance: unverified
  source:
    en: コンクリート標準示方書 設計編 (2007) has this factor. The 2012 and 2022 editions are thought to drop it, which is not confirmed
    ja: コンクリート標準示方書 設計編 (2007) にある係数。2012年版、2022年版では削除されたとみられるが未確認
  reading:
    en: The guideline cites the 2012 specifications in its 2013 edition and the 2022 ones in 2024. Neither is known to allow the gain, so none is taken. The loss under tension is kept.
    ja: ガイドラインは2013年版で2012年制定、2024年版で2022年制定の示方書を引用する。いずれも割増しを認めることが確認できないため考慮しない。軸引張力による低減は考慮する。
  examples:
    - {expect: false}

member_beta_n:
  title: {en: Axial force factor, ja: 軸方向力の影響係数}
  clause: JSCE
  symbol: beta_n
  for: member
  detail: true
  cases:
    - when: member_axial < 0
      formula: Max(0, 1 + 4 * (member_axial * member_height / 6000) / (member_pure_bending.ultimate_moment / bending_member_factor))
    - when: member_axial > 0 and axial_compression_credited
      formula: Min(2, 1 + 2 * (member_axial * member_height / 6000) / (member_pure_bending.ultimate_moment / bending_member_factor))
    - value: 1
  provenance: cited
  source:
    en: One secondary source, a program for the railway standard, which shares the form of the 2007 JSCE edition
    ja: 二次資料1件による（土木学会2007年版と同形の式を用いる鉄道標準のプログラム）
  examples:
    - given: {member_axial: [0, 0.1, 200, 2000, -0.1, -200, -2000], axial_compression_credited: true,
        member_height: 600, member_pure_bending.ultimate_moment: 220, bending_member_factor: 1.1}
      expect: [1, 1.0001, 1.2, 2, 0.9998, 0.6, 0]
    - {given: {member_axial: 200}, expect: 1}

member_fvcd:
  title: {en: Shear strength of concrete, ja: コンクリートの設計せん断強度}
  clause: JSCE
  symbol: f_vcd
  unit: N/mm^2
  for: member
  detail: true
  formula: Min(0.72, 0.20 * member_fcd**(1/3))
  expects: {member_fcd: N/mm^2}
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources
    ja: コンクリート標準示方書 設計編（二次資料3件による）
  examples:
    - {given: {member_fcd: [27, 50]}, expect: [0.6, 0.72]}

member_concrete_shear:
  title: {en: Shear carried by concrete, ja: コンクリートが負担する設計せん断耐力}
  clause: JSCE
  symbol: V_cd
  unit: kN
  for: member
  detail: true
  formula: >-
    member_beta_d * Min(1.5, (100 * member_steel_ratio)**(1/3)) * member_beta_n * member_fvcd
    * member_width * member_effective_depth / concrete_shear_factor / 1000
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources
    ja: コンクリート標準示方書 設計編（二次資料3件による）
  examples:
    # Published as 160.3 kN, from factors rounded to three decimals.
    - given: {member_width: 1000, member_effective_depth: 504.5, member_tension_steel: 1435, member_fcd: 24/1.3, member_axial: 0, concrete_shear_factor: 1.3}
      expect: 160.07
      tolerance: 5.0e-5
    - given: {member_width: 1000, member_effective_depth: 1000, member_steel_ratio: 0.04, member_fcd: 50, member_beta_n: 1.3, concrete_shear_factor: 1.3}
      expect: 1080

member_stirrup_fyd:
  title: {en: Design strength of the stirrups, ja: せん断補強鉄筋の設計降伏強度}
  clause: JSCE
  symbol: f_wyd
  unit: N/mm^2
  for: member
  detail: true
  formula: Min(member_stirrup_fy / steel_factor, member_stirrup_strength_limit)
  examples:
    - {given: {member_stirrup_fy: [345, 785], steel_factor: 1.15, member_stirrup_strength_limit: 500}, expect: [300, 500]}

member_stirrup_strength_limit:
  title: {en: Limit on the strength of stirrups, ja: せん断補強鉄筋の設計降伏強度の上限}
  clause: JSCE
  symbol: "f_wyd,max"
  unit: N/mm^2
  for: member
  detail: true
  formula: Min(25 * member_fcd, 800)
  provenance: unverified
  source:
    en: A program for the railway standard has it. It is not confirmed for コンクリート標準示方書 設計編 (2012, 2022)
    ja: 鉄道標準のプログラムによる。コンクリート標準示方書 設計編 (2012, 2022) では未確認
  examples:
    - {given: {member_fcd: [20, 40]}, expect: [500, 800]}

member_stirrup_shear:
  title: {en: Shear carried by stirrups, ja: せん断補強鉄筋が負担する設計せん断耐力}
  clause: JSCE
  symbol: V_sd
  unit: kN
  for: member
  detail: true
  cases:
    - when: member_has_stirrups
      formula: member_stirrup_area * member_stirrup_fyd / member_stirrup_spacing * member_effective_depth / 1.15 / steel_shear_factor / 1000
    - value: 0
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources
    ja: コンクリート標準示方書 設計編（二次資料3件による）
  reading:
    en: Stirrups are at right angles to the member.
    ja: せん断補強鉄筋は部材軸に直角とする。
  examples:
    - given: {member_has_stirrups: [true, false], member_stirrup_area: 253, member_stirrup_fyd: 345, member_stirrup_spacing: 200, member_effective_depth: 500, steel_shear_factor: 1.1}
      expect: [172.5, 0]

member_stirrup_ratio_check:
  title: {en: The stirrups are few enough to yield, ja: せん断補強鉄筋量の上限の確認}
  clause: JSCE
  force: advice
  for: member
  detail: true
  applies: member_shear_verified and not member_by_stress and member_has_stirrups
  check: member_stirrup_area * member_stirrup_fyd / (member_width * member_stirrup_spacing * member_fcd) <= 0.1
  provenance: unverified
  source:
    en: A program for the railway standard has it. It is not confirmed for コンクリート標準示方書 設計編 (2012, 2022)
    ja: 鉄道標準のプログラムによる。コンクリート標準示方書 設計編 (2012, 2022) では未確認
  note:
    en: The shear capacity counts every stirrup. Beyond pw fwyd / f'cd = 0.1 they may not all yield, so confirm it against the specifications.
    ja: せん断耐力にはせん断補強鉄筋の全量を見込んでいる。pw・fwyd/f'cd が0.1を超えると降伏に至らないことがあるため、示方書で確認する。
  examples:
    - given: {member_shear_verified: true, member_by_stress: false, member_has_stirrups: true, member_stirrup_area: [1000, 1001], member_stirrup_fyd: 400,
        member_width: 1000, member_stirrup_spacing: 200, member_fcd: 20}
      expect: [true, false]
    - {given: {member_shear_verified: true, member_by_stress: true}, status: not_applicable}

member_fwcd:
  title: {en: Diagonal compressive strength of concrete, ja: コンクリートの設計斜め圧縮強度}
  clause: JSCE
  symbol: f_wcd
  unit: N/mm^2
  for: member
  detail: true
  formula: Min(7.8, 1.25 * sqrt(member_fcd))
  expects: {member_fcd: N/mm^2}
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources
    ja: コンクリート標準示方書 設計編（二次資料3件による）
  examples:
    - {given: {member_fcd: [16, 49]}, expect: [5, 7.8]}

member_web_crushing:
  title: {en: Diagonal compression capacity of the web, ja: 腹部コンクリートの設計斜め圧縮破壊耐力}
  clause: JSCE
  symbol: V_wcd
  unit: kN
  for: member
  detail: true
  formula: member_fwcd * member_width * member_effective_depth / concrete_shear_factor / 1000
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from three secondary sources. Later editions may raise the limit of 7.8
    ja: コンクリート標準示方書 設計編（二次資料3件による）。上限値 7.8 は後の版で引き上げられた可能性がある
  examples:
    - {given: {member_fcd: [16, 49], member_width: 1000, member_effective_depth: 520, concrete_shear_factor: 1.3}, expect: [2000, 3120]}

member_beta_w:
  title: {en: Stirrup factor of a deep beam, ja: ディープビームのせん断補強鉄筋の影響係数}
  clause: JSCE
  symbol: beta_w
  for: member
  detail: true
  cases:
    - when: member_has_stirrups and member_stirrup_area / (member_width * member_stirrup_spacing) >= 0.002
      formula: >-
        Max(0, 4.2 * (100 * member_stirrup_area / (member_width * member_stirrup_spacing))**(1/3)
        * (member_shear_span / member_effective_depth - 0.75) / sqrt(member_fcd))
    - value: 0
  provenance: cited
  source:
    en: One secondary source, a program for the railway standard
    ja: 二次資料1件による（鉄道標準のプログラム）
  expects: {member_fcd: N/mm^2}
  examples:
    - given: {member_has_stirrups: true, member_stirrup_area: [2000, 2000, 400, 399.9], member_width: 1000, member_stirrup_spacing: 200,
        member_shear_span: [875, 250, 875, 875], member_effective_depth: 500, member_fcd: 16}
      expect: [1.05, 0, 0.6140437, 0]
    - {given: {member_has_stirrups: false}, expect: 0}

member_fdd:
  title: {en: Shear compression strength of concrete, ja: コンクリートの設計せん断圧縮強度}
  clause: JSCE
  symbol: f_dd
  unit: N/mm^2
  for: member
  detail: true
  formula: 0.19 * sqrt(member_fcd)
  expects: {member_fcd: N/mm^2}
  provenance: cited
  source:
    en: One secondary source, a program for the railway standard
    ja: 二次資料1件による（鉄道標準のプログラム）
  examples:
    - {given: {member_fcd: 16}, expect: 0.76}

member_deep_shear:
  title: {en: Shear compression capacity of a deep beam, ja: 設計せん断圧縮破壊耐力}
  clause: JSCE
  symbol: V_dd
  unit: kN
  for: member
  detail: true
  formula: >-
    (member_beta_d * member_beta_n + member_beta_w) * Min(1.5, (1 + sqrt(100 * member_steel_ratio)) / 2)
    * 5 / (1 + (member_shear_span / member_effective_depth)**2) * member_fdd
    * member_width * member_effective_depth / concrete_shear_factor / 1000
  provenance: unverified
  source:
    en: A program for the railway standard has it. It is not confirmed for コンクリート標準示方書 設計編 (2012, 2022)
    ja: 鉄道標準のプログラムによる。コンクリート標準示方書 設計編 (2012, 2022) では未確認
  reading:
    en: The member factor is the guideline's for concrete in shear.
    ja: 部材係数には、ガイドラインのコンクリートのせん断に対する値を用いる。
  examples:
    - given: {member_beta_d: 1.2, member_beta_n: 1.5, member_beta_w: 0.2, member_steel_ratio: [0.0064, 0.05], member_shear_span: [520, 260],
        member_effective_depth: 520, member_fcd: 16, member_width: 1000, concrete_shear_factor: 1.3}
      expect: [1368, 3648]

shear_capacity:
  title: {en: Shear capacity, ja: せん断耐力}
  clause: JSCE
  symbol: V_yd
  unit: kN
  for: member
  cases:
    - when: not member_axial_carried
      out_of_range: {en: the axial force is beyond what the section can carry, ja: 軸方向力が断面の軸方向耐力を超えています}
    - {when: member_is_deep, formula: 'Min(member_deep_shear, member_web_crushing)'}
    - otherwise: Min(member_concrete_shear + member_stirrup_shear, member_web_crushing)
  examples:
    - given: {member_axial_carried: true, member_is_deep: [false, false, true, true], member_concrete_shear: 160, member_stirrup_shear: [170, 3000, 0, 0],
        member_deep_shear: [0, 0, 900, 2500], member_web_crushing: 2000}
      expect: [330, 2000, 900, 2000]
    - {given: {member_axial_carried: false}, status: out_of_range}
