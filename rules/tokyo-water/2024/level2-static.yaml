cs:
  value: 1.0
  reading:
    en: 2.4.3(4) and (5) print 1.0 without condition, but table 2.13, 3.1.2 and 3.1.4 call it the standard. A smaller Cs is therefore a departure, which needs a recorded name and reason.
    ja: 2.4.3(4)(5)は単に1.0とするが、表2.13、3.1.2、3.1.4では原則・標準の位置付けである。より小さい Cs は「原則」からの逸脱とし、判断者と理由の記録を求める。
  note:
    en: An existing structure may be assessed by the 1997 static method, but without Cs = 0.45. Nonlinearity is taken into account by pushover analysis (3.1.2).
    ja: 既設構造物に97年版指針の静的解析を用いる場合も Cs=0.45 は適用せず、非線形性はプッシュオーバー解析で考慮する（3.1.2）。
  why:
    en: Following the 2022 national guideline, a linear analysis no longer reduces the coefficient for ductility.
    ja: 2022年版指針に合わせ、線形解析では構造物特性係数による低減を原則として行わないこととした。
  examples:
    - {expect: 1.0}

cs_declared:
  formula: design.cs
  why:
    en: Table 2.13 now gives one standard Cs for both static methods.
    ja: 表2.13の Cs を、震度法と応答変位法で共通の原則とした。
  examples:
    - {given: {static_method_used: response_displacement, design.cs: 0.4}, expect: 0.4}
