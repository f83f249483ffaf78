cs:
  value: 1.0
  overridable: false
  note:
    en: An existing structure may be assessed by the 1997 static method, but without Cs = 0.45. Nonlinearity is taken into account by pushover analysis (3.1.2).
    ja: 既設構造物に97年版指針の静的解析を用いる場合も Cs=0.45 は適用せず、非線形性はプッシュオーバー解析で考慮する（3.1.2）。
  why:
    en: Following the 2022 national guideline, a linear analysis no longer reduces the coefficient for ductility.
    ja: 2022年版指針に合わせ、線形解析では構造物特性係数による低減を原則として行わないこととした。
  examples:
    - {expect: 1.0}
