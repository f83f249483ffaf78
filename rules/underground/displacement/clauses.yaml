# Every numbered section and table of chapter 3, with its main treatment. Titles are paraphrased.

clauses:
  '3.1': {title: {en: Outline, ja: 概説}, treatment: explanatory, note: {en: Introduces the chapter, ja: 章の導入}}
  '3.2': {title: {en: Survey of methods, ja: 耐震計算手法の整理}}
  3.2.1: {title: {en: Kinds of method, ja: 手法の種類}, treatment: explanatory, note: &survey {en: Describes existing practice, ja: 現状の紹介}}
  3.2.2: {title: {en: How the methods relate, ja: 手法の相互関係}, treatment: explanatory, note: *survey}
  3.2.3: {title: {en: Each method, ja: 手法の各論}}
  3.2.3(1): {title: {en: Seismic coefficient method, ja: 震度法}, treatment: computed, note: {en: The earth pressure only, ja: 地震時土圧のみ}}
  3.2.3(2):
    title: {en: Response displacement method, ja: 応答変位法}
    treatment: computed
    note: {en: Sv is an input. The wavelength along a structure is not calculated, ja: Sv は入力による。縦断方向の波長は算定しない}
  3.2.3(3):
    title: {en: Dynamic analysis, ja: 動的解析法}
    treatment: explanatory
    note: {en: 'Advice on modelling. Its mass and spring model (eqs. 3.2.9, 3.2.10) is not encoded', ja: モデル化の解説。ばね・質点系（式3.2.9、3.2.10）は収録していない}
  3.2.3(4): {title: {en: Response acceleration method, ja: 応答震度法}, treatment: explanatory, note: &fem {en: 'A finite element method, not encoded', ja: 有限要素法による手法で、収録していない}}
  3.2.3(5): {title: {en: Finite element displacement methods, ja: FEM応答変位法}, treatment: explanatory, note: *fem}
  3.2.3(6): {title: {en: Ground response method, ja: 地盤応答法}, treatment: explanatory, note: *fem}
  '3.3': {title: {en: Loads of the response displacement method, ja: 応答変位法の地震荷重}}
  3.3.1: {title: {en: Basis, ja: 基本的な考え方}, treatment: computed, note: {en: The cross-section only, ja: 横断面方向のみ}}
  3.3.2: {title: {en: Loads by standard, ja: 規準ごとの地震荷重}}
  3.3.2(1): {title: {en: The methods of 1977 and 1979, ja: 新耐震設計法（案）と1979年版の水道指針}, treatment: computed}
  3.3.2(2): {title: {en: Nuclear manual, ja: 原子力の安全照査マニュアル}, treatment: explanatory, note: {en: See underground@nuclear, ja: underground@nuclear に収録}}
  3.3.2(3): {title: {en: Car park guideline, ja: 駐車場指針}, treatment: computed, note: {en: Applied in full by underground@car-park, ja: 全体は underground@car-park に収録}}
  3.3.2(4): {title: {en: Interim railway reference, ja: 鉄道の暫定参考資料}, treatment: explanatory, note: {en: See underground@railway, ja: underground@railway に収録}}
  3.3.3: {title: {en: Rational loads, ja: 合理的な作用方法}, treatment: checked}
  3.3.4: {title: {en: The steps and their open questions, ja: 計算手順と課題}, treatment: computed, note: {en: Linear members and springs only, ja: 部材とばねは線形に限る}}
  '3.4': {title: {en: Open questions, ja: 課題の整理}}
  3.4.1: {title: {en: Introduction, ja: はじめに}, treatment: explanatory, note: *survey}
  3.4.2: {title: {en: Standards, ja: 基準と指針}, treatment: explanatory, note: *survey}
  3.4.3: {title: {en: Design methods, ja: 耐震設計法}, treatment: explanatory, note: *survey}
  3.4.4:
    title: {en: Neighbouring and deep structures, ja: 近接施工と大深度の問題}
    treatment: judgement
    note: {en: A box below bedrock is out of range. The engineer judges neighbours and the effective input motion, ja: 基盤面より深い躯体は適用範囲外とする。近接構造物の影響と有効入力動は技術者が判断する}
  3.4.5: {title: {en: Research needs, ja: 今後の研究課題}, treatment: explanatory, note: &study {en: Reports studies and sets no rule, ja: 検討結果の紹介で、規定はない}}
  3.4.6: {title: {en: Studies of a seawater duct, ja: 海水管ダクトの検討結果}, treatment: explanatory, note: *study}
  3.4.7: {title: {en: Reach of the response displacement method, ja: 応答変位法の適用性}, treatment: computed}
  3.4.8: {title: {en: Ground springs, ja: 地盤ばね}, treatment: computed}
  3.4.9: {title: {en: Study of the loads, ja: 外力評価の検討}, treatment: explanatory, note: *study}
  3.4.10:
    title: {en: Lessons from a car park, ja: 地下駐車場の設計例}
    treatment: computed
    note: {en: The normal state and springs from finite elements are not calculated, ja: 常時の断面力とFEMによる地盤ばねは算定しない}
  3.4.11: {title: {en: Reach of the response acceleration method, ja: 応答震度法の適用性}, treatment: explanatory, note: *fem}
  3.4.12: {title: {en: Wide structures, ja: 幅広地下構造物}, treatment: checked}
  3.4.13:
    title: {en: Uplift of utility ducts, ja: 共同溝の浮上がり}
    treatment: checked
    note: {en: Only the choice of FL. The chapter has no formula for FL or the safety factor, ja: FL値の選び方のみ。FL値と安全率の式は示されていない}
  3.4.14:
    title: {en: Verification, ja: 安全性の照査}
    treatment: checked
    note: {en: 'Performance 2, from given forces and capacities. The chapter has no method for performance 3', ja: 入力した断面力と耐力で耐震性能2を照査する。耐震性能3の方法は示されていない}
  '3.5': {title: {en: Summary, ja: まとめ}, treatment: explanatory, note: {en: Repeats the conclusions, ja: 結論の要約}}
  table 3.4.1: {title: {en: Structures and methods, ja: 構造物の種類と設計法}, treatment: explanatory, note: *survey}
  table 3.4.2: {title: {en: Design cases, ja: 設計事例の特徴}, treatment: explanatory, note: *survey}
  table 3.4.3: {title: {en: Coefficients by guideline, ja: 各指針の設計水平震度}, treatment: explanatory, note: *survey}
  table 3.4.4: {title: {en: Methods for pipelines, ja: 埋設管路の計算法}, treatment: explanatory, note: *survey}
  table 3.4.5:
    title: {en: Loads from a velocity spectrum, ja: 速度応答スペクトルによる地震荷重}
    treatment: computed
    note: {en: 'For one equivalent layer, not the mode of layered ground', ja: 等価な単層地盤による。多層地盤の固有モードは求めない}
  table 3.4.6: {title: {en: Methods for springs, ja: 地盤ばねの評価方法}, treatment: computed, note: {en: Methods 1 to 5, ja: '方法[1]～[5]'}}
  table 3.4.7: {title: {en: Springs compared, ja: 地盤ばね定数の比較}, treatment: computed, note: {en: 'Methods 1, 2, 3 and 5; the others lack their inputs', ja: '方法[1]、[2]、[3]、[5]。ほかは計算条件が示されていない'}}
  table 3.4.8: {title: {en: Side boundaries, ja: 側方境界条件}, treatment: explanatory, note: *fem}
  table 3.4.9: {title: {en: Factors for wide structures, ja: 割増し係数}, treatment: computed}
