# Every numbered clause and table of part I, with its main treatment. Titles are paraphrased.

clauses:
  '1': {title: {en: General, ja: 総則}}
  '1.1':
    title: {en: Scope and parts, ja: 適用の範囲と構成}
    treatment: computed
    note: {en: 'Parts II to V, which verify each kind of structure, are not included', ja: 構造物ごとの照査を定めるⅡ～Ⅴ編は含まない}
  '1.2': {title: {en: Terms, ja: 用語}, treatment: explanatory, note: {en: Defines terms, ja: 用語の説明}}
  '2': {title: {en: Principles, ja: 基本方針}}
  '2.1':
    title: {en: Basis of verification, ja: 照査の基本}
    treatment: judgement
    note: {en: The engineer sets the required performance and chooses a static or dynamic method, ja: 求める耐震性能と、静的・動的の照査方法は技術者が定める}
  '2.2': {title: {en: Outside water level, ja: 照査に用いる外水位}, treatment: checked}
  '3':
    title: {en: Effects of an earthquake, ja: 地震の影響}
    treatment: checked
    note: {en: Regional subsidence is an input. The engineer chooses which effects act on the structure, ja: 広域な地盤沈降量は入力による。考慮する影響の選定は技術者が行う}
  '4': {title: {en: Design motions, ja: 照査に用いる地震動}}
  '4.1':
    title: {en: Levels and types, ja: 地震動のレベルと種別}
    treatment: computed
    note: {en: A Level 2 motion estimated for the site is not covered, ja: 地点ごとに推定するレベル2地震動は扱わない}
  '4.2': {title: {en: Level 1, ja: レベル1地震動}, treatment: computed}
  '4.3': {title: {en: Level 2, ja: レベル2地震動}, treatment: computed}
  '4.4':
    title: {en: Zone factor, ja: 地域別補正係数}
    treatment: computed
    note: {en: The zone is an input, ja: 地域区分は入力による}
  '4.5': {title: {en: Ground class, ja: 地盤種別}, treatment: computed}
  '4.6':
    title: {en: Design ground surface, ja: 地盤面}
    treatment: computed
    note: {en: The depth of very soft or impermanent ground is an input, ja: ごく軟弱な土層や長期に安定しない地盤の深さは入力による}
  '4.7':
    title: {en: Bedrock, ja: 基盤面}
    treatment: computed
    note: {en: One log cannot show that the layer extends around the site, ja: 土層の平面的な広がりは1本の柱状図からは確認できない}
  '5': {title: {en: Loads for static verification, ja: 静的照査法の荷重}}
  '5.1': {title: {en: General, ja: 一般}, treatment: computed}
  '5.2': {title: {en: Inertia, ja: 慣性力}, treatment: computed}
  '5.3':
    title: {en: Ground displacement, ja: 地震時地盤変位}
    treatment: judgement
    note: {en: Asked only where river.kind is pump_station. The displacement is not calculated, ja: river.kind が揚排水機場の場合に限り確認する。地盤変位は算定しない}
  '5.4': {title: {en: Earth pressure, ja: 地震時土圧}, treatment: computed}
  '5.5': {title: {en: Hydrodynamic pressure, ja: 地震時動水圧}, treatment: computed}
  '5.6': {title: {en: Level 1 coefficient, ja: レベル1地震動の水平震度}, treatment: checked}
  '5.7': {title: {en: Level 2 coefficients and flow duration, ja: レベル2地震動の水平震度と継続時間}, treatment: checked}
  5.7(1): {title: {en: Level 2-1, ja: レベル2-1地震動}, treatment: checked}
  5.7(2): {title: {en: Level 2-2, ja: レベル2-2地震動}, treatment: checked}
  '5.8':
    title: {en: Structural characteristic factor, ja: 構造物特性補正係数}
    treatment: judgement
    note: {en: The engineer finds Cs by the road bridge specifications and states it, ja: Cs は技術者が道路橋示方書により求めて入力する}
  '6': {title: {en: Liquefaction, ja: 液状化の影響}}
  '6.1':
    title: {en: General, ja: 一般}
    treatment: judgement
    note: {en: Liquefaction within a levee belongs to part II, ja: 堤体の液状化は堤防編による}
  '6.2': {title: {en: Assessment, ja: 液状化の判定}, treatment: computed}
  '6.3':
    title: {en: Liquefied layers, ja: 液状化する土層の扱い}
    treatment: computed
    note: {en: 'The loss of stiffness under a levee is given only as a chart, and is not computed', ja: 堤防の変形解析に用いるせん断剛性の低減は図でのみ示されており、算定しない}
  table 4.2.1: {title: {en: Standard spectrum of Level 1, ja: レベル1の標準スペクトル}, treatment: computed}
  table 4.3.1: {title: {en: Standard spectrum of Level 2-1, ja: レベル2-1の標準スペクトル}, treatment: computed}
  table 4.3.2: {title: {en: Standard spectrum of Level 2-2, ja: レベル2-2の標準スペクトル}, treatment: computed}
  table 4.4.1: {title: {en: Zone factors, ja: 地域別補正係数}, treatment: computed}
  table 4.5.1: {title: {en: Ground classes, ja: 地盤種別}, treatment: computed}
  table 5.6.1: {title: {en: Standard coefficient of Level 1, ja: レベル1の水平震度の標準値}, treatment: computed}
  table 5.7.1: {title: {en: Standard coefficient of Level 2-1, ja: レベル2-1の水平震度の標準値}, treatment: computed}
  table 5.7.2: {title: {en: Standard coefficient of Level 2-2, ja: レベル2-2の水平震度の標準値}, treatment: computed}
