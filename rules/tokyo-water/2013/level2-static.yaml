terms:
  kh02: {en: Surface coefficient, ja: 地表面の基準水平震度}

kh02_method4:
  title: {en: Surface coefficient by method 4, ja: 方法4の地表面の基準水平震度}
  clause: 2.4.3(4), tables 2.15, 2.16
  symbol: K_h02
  table:
    by: [ground_class]
    columns: [ground_class, kh02]
    rows: [[I, 0.70], [II, 0.80], [III, 0.60]]
  examples:
    - {given: {ground_class: I}, expect: 0.70}
    - {given: {ground_class: II}, expect: 0.80}
    - {given: {ground_class: III}, expect: 0.60}

kh02_bedrock_method4:
  title: {en: Bedrock coefficient by method 4, ja: 方法4の工学的基盤面の基準水平震度}
  clause: 2.4.3(5), table 2.16
  symbol: K_h02'
  detail: true
  value: 0.50
  examples:
    - {expect: 0.50}

level2_method:
  title: {en: Method adopted for Level 2, ja: レベル2地震動の採用方法}
  clause: 2.4.3(4), (5)
  cases:
    - {when: Given(governing_kh02) and governing_kh02 > kh02_method4, value: 2}
    - {when: 'All(scenario_settled, scenario)', value: 4}
    - value: 4
      assume:
        en: The data for method 2 are incomplete, so method 4 and the peaks given are used. A missing scenario may give more
        ja: 方法2の資料が揃っていないため、方法4と入力のある最大加速度で計算した。未入力の想定地震が上回る可能性がある
  reading:
    en: The method with the larger rounded surface coefficient is adopted, with its own bedrock coefficient, and a tie goes to method 4. While method 2 lacks data the result is an assumption, and method 2 stays unanswered.
    ja: 丸めた地表面の基準水平震度が大きい方法を採用し、基盤面の震度も同じ方法の値とする。同値なら方法4とする。方法2の資料が不足する間は結果を仮定として扱い、方法2は未入力のままとする。
  examples:
    - {given: {scenario: [tama], scenario_applies: [true], scenario_surface_peak: [788.9], kh02_method4: 0.8}, expect: 2, assumed: false}
    - {given: {scenario: [tama], scenario_applies: [true], scenario_surface_peak: [788.8], kh02_method4: 0.8}, expect: 4, assumed: false}
    - {given: {scenario: [tama], scenario_applies: [true], kh02_method4: 0.8}, expect: 4, assumed: true}
    - {given: {scenario: [tama], scenario_applies: [false], kh02_method4: 0.8}, expect: 4, assumed: false}
    - given: {scenario: [tama, tachikawa], scenario_applies: [true, true], scenario_surface_peak: [null, 850], kh02_method4: 0.8}
      expect: 2
      assumed: true
    - {given: {motions.tachikawa.surface_peak: 850, kh02_method4: 0.8}, expect: 2, assumed: true}

kh02:
  title: {en: Level 2 surface coefficient, ja: レベル2地表面の基準水平震度}
  clause: 2.4.3(4), (5)
  symbol: K_h02
  cases:
    - {when: level2_method == 2, formula: governing_kh02}
    - otherwise: kh02_method4
  examples:
    - {given: {level2_method: 2, governing_kh02: 0.89, kh02_method4: 0.8}, expect: 0.89}
    - {given: {level2_method: 4, governing_kh02: 0.70, kh02_method4: 0.8}, expect: 0.8}

kh02_bedrock:
  title: {en: Level 2 bedrock coefficient, ja: レベル2工学的基盤面の基準水平震度}
  clause: 2.4.3(5)
  symbol: K_h02'
  applies: underground
  cases:
    - {when: level2_method == 2, formula: governing_kh02_bedrock}
    - otherwise: kh02_bedrock_method4
  examples:
    - {given: {underground: true, level2_method: 2, governing_kh02_bedrock: 0.65}, expect: 0.65}
    - {given: {underground: true, level2_method: 4, governing_kh02_bedrock: 0.65}, expect: 0.50}
    - {given: {underground: false}, status: not_applicable}

cs:
  title: {en: Structural characteristic factor, ja: 構造物特性係数}
  clause: 2.4.3(4), (5), table 2.13
  symbol: C_s
  cases:
    - {when: static_method_used == 'response_displacement', value: 1.0}
    - value: 0.45
  reading:
    en: Table 2.13 has Cs set to suit each structure, and allows 0.45 with the seismic coefficient method. The printed values are taken as the standard, so a smaller Cs needs a recorded name and reason.
    ja: 表2.13は Cs を構造物ごとに定めるものとし、震度法では0.45を認めている。示された値を標準とみなし、より小さい Cs には判断者と理由の記録を求める。
  examples:
    - {given: {static_method_used: seismic_coefficient}, expect: 0.45}
    - {given: {static_method_used: response_displacement}, expect: 1.0}

kh2:
  title: {en: Level 2 design seismic coefficient, ja: レベル2設計水平震度}
  clause: 2.4.3(4), (5)
  symbol: K_h2
  force: required
  cases:
    - when: underground
      formula: Max(0.3, cs * (kh02 - depth_ratio * (kh02 - kh02_bedrock)))
    - otherwise: Max(0.3, cs * kh02)
  round: 2
  reading:
    en: 2.4.3(4) prints Kh02 = Cs·Kh2, but table 2.13 and the worked example show that Kh2 = Cs·Kh02 is meant. No rounding rule is stated; half up to two decimals reproduces the example.
    ja: 2.4.3(4)の式は Kh02 = Cs·Kh2 とあるが、表2.13と計算例から Kh2 = Cs·Kh02 と解釈した。端数処理の規定はなく、計算例に合うよう小数第3位を四捨五入する。
  examples:
    # The first four are printed in the two editions.
    - {given: {underground: true, cs: 0.45, kh02: 0.80, kh02_bedrock: 0.50, depth_ratio: 1/6}, expect: 0.34}
    - {given: {underground: true, cs: 0.45, kh02: 0.70, kh02_bedrock: 0.45, depth_ratio: 1/6}, expect: 0.30}
    - {given: {underground: true, cs: 1.0, kh02: 0.80, kh02_bedrock: 0.50, depth_ratio: 1/6}, expect: 0.75}
    - {given: {underground: true, cs: 1.0, kh02: 0.70, kh02_bedrock: 0.45, depth_ratio: 1/6}, expect: 0.66}
    - {given: {underground: true, cs: 1.0, kh02: 0.80, kh02_bedrock: 0.50, depth_ratio: 0.25}, expect: 0.73}  # 0.725
    - {given: {underground: true, cs: 0.45, kh02: 0.70, kh02_bedrock: 0.50, depth_ratio: 1}, expect: 0.30}  # 0.225
    - {given: {underground: false, cs: 0.45, kh02: 0.70}, expect: 0.32}  # 0.315
    - {given: {underground: false, cs: 0.45, kh02: 0.60}, expect: 0.30}  # 0.27

kh2_not_adopted:
  title: {en: Kh2 by the method not adopted, ja: 採用しなかった方法による設計水平震度}
  clause: 2.4.3(5)
  symbol: K_h2
  detail: true
  applies: underground
  cases:
    - when: level2_method == 2
      formula: cs * (kh02_method4 - depth_ratio * (kh02_method4 - kh02_bedrock_method4))
    - otherwise: cs * (governing_kh02 - depth_ratio * (governing_kh02 - governing_kh02_bedrock))
  round: 2
  examples:
    - {given: {underground: true, level2_method: 2, cs: 0.45, kh02_method4: 0.8, depth_ratio: 1/6}, expect: 0.34}
    - given: {underground: true, level2_method: 4, cs: 1.0, governing_kh02: 0.70, governing_kh02_bedrock: 0.45, depth_ratio: 1/6}
      expect: 0.66
    - {given: {underground: false}, status: not_applicable}

kh2_other_method:
  title: {en: Larger Kh2 by the method not adopted, ja: 採用値を上回る他方の方法の設計水平震度}
  clause: 2.4.3(5)
  symbol: K_h2
  applies: Given(kh2_not_adopted) and kh2_not_adopted > kh2
  formula: kh2_not_adopted
  note:
    en: At the depth of the centroid the other method gives more than the one adopted. Consider designing for this value.
    ja: 重心の深度では、採用しなかった方法の震度の方が大きい。この値での設計も検討するとよい。
  reading:
    en: The clause chooses the method by the surface coefficient, while the worked example compares Kh2. The clause is followed, and the other value is shown when it is larger.
    ja: 本文は地表面の基準水平震度で方法を選ぶが、計算例は Kh2 で比較している。本文に従い、他方の Kh2 が大きい場合はその値を示す。
  examples:
    - {given: {kh2_not_adopted: 0.65, kh2: 0.50}, expect: 0.65}
    - {given: {kh2_not_adopted: 0.50, kh2: 0.50}, status: not_applicable}
    - {given: {kh2: 0.50}, status: not_applicable}

kv2:
  title: {en: 'Level 2 vertical coefficient, where considered', ja: レベル2設計鉛直震度（考慮する場合）}
  clause: 2.4.3(4)
  symbol: K_v2
  formula: kh2 / 2
  reading:
    en: The ratio is printed for structures above ground. It is used underground too, as it is at Level 1.
    ja: この比は地上構造物の項にだけ示されているが、レベル1地震動と同じく地中構造物にも用いる。
  examples:
    - {given: {kh2: 0.75}, expect: 0.375}

kh2_check:
  title: {en: Level 2 coefficient used in the design, ja: レベル2設計水平震度の照査}
  clause: 2.4.3(4), (5)
  force: standard
  applies: Given(design.kh2) or not level2_dynamic_only
  check: design.kh2 >= kh2
  note:
    en: The Level 2 static calculation must use Kh2 or more. A shortfall can be accepted only where it comes from a smaller Cs, given as design.cs and accepted under cs_check too.
    ja: レベル2地震動の静的解析には Kh2 以上の震度を用いる。不足を承認できるのは Cs を小さくした分だけで、その値を design.cs に記入し、cs_check でも承認を記録する。
  reading:
    en: The standard value of Cs admits a reasoned departure, so this check does too. The rest of the formula and the floor of 0.3 do not, and kh2_declared_cs_check holds the design to them.
    ja: Cs の標準値は理由があれば変更できるため、この照査も「原則」として扱う。式の他の部分と下限値0.3は必須であり、kh2_declared_cs_check で照査する。
  examples:
    - {given: {design.kh2: 0.34, kh2: 0.34}, status: pass}
    - {given: {design.kh2: 0.80, kh2: 0.75}, status: pass}
    - {given: {design.kh2: 0.749, kh2: 0.75}, status: fail}
    - {given: {kh2: 0.75}, status: needs_input}
    - {given: {kh2: 0.75, design.level2_analysis: [dynamic_nonlinear]}, status: not_applicable}
    - {given: {kh2: 0.75, design.level2_analysis: [dynamic_nonlinear], design.kh2: 0.34}, status: fail}

cs_check:
  title: {en: Structural characteristic factor used in the design, ja: 構造物特性係数の照査}
  clause: 2.4.3(4), (5), table 2.13
  force: standard
  applies: Given(design.cs)
  check: design.cs >= cs
  note:
    en: Reduce the coefficient no further than Cs allows. To take credit for ductility beyond it, use a nonlinear analysis.
    ja: Cs を下回る低減は行わない。それ以上のじん性を見込む場合は非線形解析による。
  examples:
    - {given: {design.cs: 0.45, cs: 0.45}, status: pass}
    - {given: {design.cs: 1.0, cs: 0.45}, status: pass}
    - {given: {design.cs: 0.99, cs: 1.0}, status: fail}
    - {given: {cs: 1.0}, status: not_applicable}

kv2_check:
  title: {en: Level 2 vertical coefficient used in the design, ja: レベル2設計鉛直震度の照査}
  clause: 2.4.3(4)
  force: standard
  applies: Given(design.kv2)
  check: design.kv2 >= kv2
  note:
    en: Use half of Kh2 or more. Where vertical motion is not considered, leave design.kv2 out.
    ja: Kh2 の1/2以上を用いる。鉛直震度を考慮しない場合は design.kv2 を記入しない。
  examples:
    - {given: {design.kv2: 0.375, kv2: 0.375}, status: pass}
    - {given: {design.kv2: 0.37, kv2: 0.375}, status: fail}
    - {given: {kv2: 0.375}, status: not_applicable}
