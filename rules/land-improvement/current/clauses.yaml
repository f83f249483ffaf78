clauses:
  '4.3': {title: {en: Loads, ja: 荷重}}
  4.3(1): {title: {en: Kinds of load, ja: 荷重の種類}, treatment: computed}
  4.3(2):
    title: {en: Direction of the motion, ja: 地震動の方向}
    treatment: judgement
    note: {en: 'Check each horizontal direction as its own project, and decide whether vertical motion matters', ja: 水平2方向はそれぞれ別の入力で算定し、鉛直方向の要否は設計者が判断する}
  4.3.1:
    title: {en: Inertia, ja: 慣性力}
    treatment: computed
    note: {en: 'Kh, Cz and Khc0 are set in other chapters, and are inputs', ja: Kh、Cz、Khc0 は他の章で定めるため入力とする}
  4.3.2:
    title: {en: Ground displacement, ja: 地盤変位による外力}
    treatment: judgement
    note: {en: 'The section says when it acts, and prints no formula', ja: 要否だけが規定され、算定式は示されていない}
  4.3.3: {title: {en: Earth pressure, ja: 地震時土圧}}
  4.3.3(1): {title: {en: Modified Mononobe-Okabe method, ja: 修正物部・岡部法}, treatment: computed}
  4.3.3(2):
    title: {en: Mononobe-Okabe method, ja: 物部・岡部法}
    treatment: computed
    note: {en: 'For one soil, wholly above or below the water table. Static water pressure is not included', ja: 全体が地下水位より上または下にある一様な土が対象。静水圧は含まない}
  4.3.3(3):
    title: {en: Retaining walls and open channels, ja: 擁壁及び開水路の地震時土圧}
    treatment: computed
    note: {en: 'Under a broken surface, β of figure 4.3.6 is an input', ja: 折れ線の地表面では、図-4.3.6 の β は入力とする}
  4.3.3(4):
    title: {en: Resistance of piles and footings, ja: 杭・フーチングの地震時受働土圧強度}
    treatment: computed
    note: {en: 'Section 6.9.5 is not encoded: its factors are inputs, and its springs are not calculated', ja: 6.9.5 は収録範囲外のため、補正係数は入力とし、ばね定数は算定しない}
  4.3.4: {title: {en: Hydrodynamic pressure, ja: 地震時動水圧}}
  4.3.4(1): {title: {en: Circular tanks, ja: 円形}, treatment: computed}
  4.3.4(2): {title: {en: Rectangular sections, ja: 矩形}, treatment: computed}
  4.3.4(3): {title: {en: Columns in water, ja: 柱状構造物}, treatment: computed}
  4.3.5: {title: {en: Sloshing, ja: 水面動揺}}
  4.3.5(1): {title: {en: Housner's theory, ja: Housner理論}, treatment: computed, note: {en: Sv is an input, ja: Sv は入力とする}}
  4.3.5(2): {title: {en: Velocity potential theory, ja: 速度ポテンシャル理論}, treatment: computed}
  4.3.6:
    title: {en: Load combinations, ja: 荷重の組合せ}
    treatment: computed
    note: {en: 'The loads of each case are listed, not summed', ja: ケースごとの荷重の種類を示し、合計は求めない}
  table 4.3.1: {title: {en: Inertia, ja: 慣性力の算定}, treatment: computed}
  table 4.3.2: {title: {en: Unit weights, ja: 土の単位体積重量}, treatment: computed}
  table 4.3.3:
    title: {en: Peak and residual friction angles, ja: 地震時土圧算定のための土質定数}
    treatment: explanatory
    note: {en: The angles from which equation 4.3.2 was derived, ja: 式(4.3.2)を導いた際の仮定である}
  table 4.3.4: {title: {en: Soil constants, ja: 土の種類と土質諸数値}, treatment: computed}
  table 4.3.5: {title: {en: Seismic angle, ja: 地震合成角}, treatment: computed}
  table 4.3.6: {title: {en: Wall friction, ja: 壁面摩擦角}, treatment: computed}
  table 4.3.7: {title: {en: Choice of formula for water pressure, ja: 動水圧算定式の適用区分}, treatment: computed}
  table 4.3.8: {title: {en: Roots ks, ja: 根 ks}, treatment: computed}
  table 4.3.10: {title: {en: Load combinations of an open channel, ja: 開水路の荷重の組合せ}, treatment: computed}
