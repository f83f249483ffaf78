# The three points of the moment-curvature skeleton, as templates for any section.

concrete_curve:
  title: {en: Stress-strain curve of concrete, ja: コンクリートの応力-ひずみ曲線}
  clause: JSCE
  detail: true
  table:
    # k1 = 1 - 0.003 f'ck, at most 0.85. The ultimate strain is (155 - f'ck) / 30000, from 0.0025 to 0.0035.
    columns: [fck, k1, peak_strain, ultimate_strain]
    units: {fck: N/mm^2}
    rows: [[0, 0.85, 0.002, 0.0035], [50, 0.85, 0.002, 0.0035], [80, 0.76, 0.002, 0.0025]]
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from secondary sources
    ja: コンクリート標準示方書 設計編（二次資料による）

steel_modulus:
  title: {en: Young's modulus of the bars, ja: 鉄筋のヤング係数}
  clause: JSCE
  symbol: E_s
  unit: N/mm^2
  detail: true
  value: 200000
  overridable: true
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from a published calculation
    ja: コンクリート標準示方書 設計編（公開された計算例による）
  examples:
    - {expect: 200000}

section_points:
  title: {en: First yield and maximum moment of a section, ja: 断面の初降伏点と最大耐荷力点}
  clause: JSCE
  parameters: [b, h, depths, areas, fck, gamma_c, fyd, N]
  solver: sections.bending_points
  with:
    width: b
    height: h
    bar_depths: depths
    bar_areas: areas
    axial: N
    peak_stress: Interpolate(concrete_curve.k1, fck) * fck / gamma_c
    peak_strain: Interpolate(concrete_curve.peak_strain, fck)
    ultimate_strain: Interpolate(concrete_curve.ultimate_strain, fck)
    yield_stress: fyd
    steel_modulus: steel_modulus
  gives: {ultimate_moment: kN*m, ultimate_curvature: 1/m, yield_moment: kN*m, yield_curvature: 1/m, least_moment: kN*m}
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from secondary sources
    ja: コンクリート標準示方書 設計編（二次資料による）
  reading:
    en: Moments are about mid-height, at constant axial force. Yield is that of the outermost bars, and the maximum is where the compressed face reaches the ultimate strain.
    ja: 曲げモーメントは部材高さの中央まわりとし、軸力は一定とする。最外縁の引張鉄筋の降伏を初降伏点、圧縮縁が終局ひずみに達する点を最大耐荷力点とする。
  expects: {width: mm, height: mm, bar_depths: mm, bar_areas: mm^2, axial: kN, peak_stress: N/mm^2, yield_stress: N/mm^2, steel_modulus: N/mm^2}
  examples:
    # One yielding layer: x = T / (17/21 k1 f'cd b), Mu = T (d - 99/238 x), curvature = ultimate strain / x.
    - given: {b: 1000, h: 600, depths: [500], areas: [1700], fck: 21, gamma_c: 1, fyd: 340, N: 0}
      expect: {ultimate_moment: 279.382, ultimate_curvature: 0.0875}
      tolerance: 1.0e-5
    # At f'ck 80 the same factors are 11/15 and 43/110.
    - given: {b: 1000, h: 600, depths: [500], areas: [4180], fck: 80, gamma_c: 1, fyd: 320, N: 0}
      expect: {ultimate_moment: 653.1136, ultimate_curvature: 0.0833333}
      tolerance: 1.0e-5

cracking_strength:
  title: {en: Flexural cracking strength, ja: 曲げひび割れ強度}
  clause: JSCE
  parameters: [fck, Ec, h]
  unit: N/mm^2
  # k0b k1b ftk, with ftk = 0.23 f'ck^(2/3). In k0b, h is divided by the characteristic length GF Ec / ftk².
  formula: >-
    (1 + 1 / (0.85 + 4.5 * 1000 * h * (0.23 * fck**(2/3))**2 / (10 * (20 * fck)**(1/3) * Ec)))
    * Max(0.4, 0.55 / (h / 1000)**(1/4)) * 0.23 * fck**(2/3)
  provenance: unverified
  source:
    en: コンクリート標準示方書 設計編. One secondary source has the product k0b k1b ftk; its factors are not confirmed
    ja: コンクリート標準示方書 設計編。積 k0b k1b ftk の形は二次資料1件による。各係数は未確認
  reading:
    en: The largest aggregate is taken as 20 mm.
    ja: 粗骨材の最大寸法は20mmとした。
  expects: {fck: N/mm^2, Ec: N/mm^2, h: mm}
  examples:
    # f'ck 27: ftk 2.07 and GF 81.433 N/m, so the characteristic length is 503.62 mm.
    - {given: {fck: 27, Ec: 26500, h: 1000}, expect: 1.25485, tolerance: 1.0e-4}
    - {given: {fck: 27, Ec: 26500, h: 500}, expect: 1.60852, tolerance: 1.0e-4}
    - {given: {fck: 27, Ec: 26500, h: 4000}, expect: 0.85063, tolerance: 1.0e-4}

cracking_moment:
  title: {en: Cracking moment, ja: 曲げひび割れモーメント}
  clause: JSCE
  parameters: [b, h, fbc, N]
  unit: kN*m
  formula: Max(0, (fbc + 1000 * N / (b * h)) * b * h**2 / 6 / 1000000)
  provenance: cited
  source:
    en: コンクリート標準示方書 設計編, from one secondary source
    ja: コンクリート標準示方書 設計編（二次資料1件による）
  reading:
    en: The gross concrete section is used. A section that axial tension has already cracked has a cracking moment of 0.
    ja: コンクリートの全断面で計算する。軸引張力だけでひび割れる断面では0とする。
  examples:
    - {given: {b: 1000, h: 600, fbc: 1.5, N: 300}, expect: 120}
    - {given: {b: 1000, h: 600, fbc: 1.5, N: -1200}, expect: 0}

cracking_curvature:
  title: {en: Curvature at cracking, ja: 曲げひび割れ時の曲率}
  clause: JSCE
  parameters: [b, h, Ec, Mc]
  unit: 1/m
  formula: 1000000000 * Mc / (Ec * b * h**3 / 12)
  provenance: cited
  source:
    en: Elastic bending of the gross section
    ja: 全断面有効とした弾性曲げ理論
  examples:
    - {given: {b: 1000, h: 600, Ec: 25000, Mc: 90}, expect: 0.0002}
