# How the names in a borehole log are read. See docs/boreholes.md.
# Width, hiragana or katakana, and the spelling of the long vowel do not matter. The longest word wins.
format: 1

# The last of these in a name governs. Any word that ends in 岩 is rock, so named rocks need no entry.
nouns:
  clay: [粘土, 粘性土, 粘質土, 粘度, ねんど, シルト, シルト質土, 粘土質土, 細粒土, 泥, 泥土, 軟泥, 浮泥, 底泥, ヘドロ,
         ローム, ローム質土, 赤土, 黒土, 黒ボク, クロボク, 黒ぼく土, 赤ボク, 灰土, 赤ホヤ, アカホヤ, 黒色土, クチャ, マージ,
         シル卜, 粘性士, 有機質土, 有機土, 有機質,
         腐植土, 腐食土, 腐蝕土, 腐殖土, 腐葉土, 腐植, 腐植物, 腐食物, 泥炭, 草炭, ピート, 黒泥, 珪藻土,
         clay, silt, loam, peat, mud]
  sand: [砂, 砂質土, 砂土, 礫砂, 砂丘, マサ, 真砂, シラス, 白砂, サンド, すな, sand]
  gravel: [礫, れき, 砂礫, 礫質土, れき質土, 礫土, 砂利, 砂利・礫, バラス, バラスト, 玉石, 転石, 巨石, 粗石, 栗石, ぐり石,
           砕石, 割石, 捨石, 石塊, 石分, 岩塊, 岩片, 岩砕, 岩屑, 岩ズリ, ズリ, 土丹塊, 被覆石, 間知石, クラッシャーラン, クリンカー, gravel, cobble, boulder]
  rock: [岩, 土丹, 砂質土丹, シルト質土丹, 粘土質土丹, ドタン, チャート, ホルンフェルス, ドロマイト, マイロナイト, カタクレーサイト, デイサイト, ドレライト,
         アプライト, ペグマタイト, ミグマタイト, グラニュライト, プロピライト, ハイアロクラスタイト, シャールスタイン,
         グリーンタフ, タフ, メランジュ, メランジェ, スレート, シェール, 大理石, 珪石, 石英脈, 石炭, 亜炭, 褐炭,
         rock, sandstone, mudstone, siltstone, claystone, limestone, granite, shale, tuff]

# Names that do not say what the soil is made of. They count only where there is no noun, and a material
# that may be either sandy or clayey is taken as sand, so that it is assessed for liquefaction.
vague:
  clay: [耕作土, 耕土, 田土, 水田土, 床土, 畑土, 旧耕土, 水田, 木片, 埋木, 埋もれ木, 流木, 腐木, 有機物, すべり面]
  sand: [盛土, 盛り土, 埋土, 埋め土, 埋戻, 埋め戻, 埋立, 埋め立, 客土, 覆土, 置換土, 改良土, 造成土, 搬入土, 残土, 浚渫土,
         築堤, 堤体, 路体, 路床, 人工地盤, 表土, 表層土, 土壌, 土砂, 混じり土, 混り土, まじり土, 風化土, 残積土, 崩積土,
         崩土, 崩壊土, 粗粒土, 中間土, 火山灰, 火山灰質土, 軽石, 浮石, パミス, スコリア, ボラ, 火砕流, 泥流, 貝殻, 貝がら,
         石炭灰, 焼却灰, 廃棄物, ゴミ, 盛士, 埋士, 表士, 捨土, 山土, 処理土, 改良体, 地盤改良, ソイルセメント, 土塊, 崩壊堆積物, 谷底堆積物,
         噴出物, 砕屑物, fill, topsoil]
  gravel: [崖錐, 崖すい, 土石流, 河床堆積物, 扇状地堆積物, 段丘堆積物, 岩屑なだれ, 破砕帯, サンゴ, 珊瑚, 舗装, 路盤,
           アスファルト, アスコン, コンクリート, モルタル, ブロック, 石積, 石垣, 石張, 敷石, 瓦礫, がれき, ガラ, レンガ,
           スラグ, 鉱滓, 鉱さい]

# Placed by people. Rock that was placed is gravel.
fill: [盛土, 盛り土, 埋土, 埋め土, 埋戻, 埋め戻, 埋立, 埋め立, 客土, 覆土, 置換, 改良土, 造成, 搬入土, 残土, 浚渫, 築堤, 堤体,
       路体, 路床, 路盤, 人工, 舗装, アスファルト, アスコン, コンクリート, モルタル, 砕石, 捨石, 石積, 石垣, 石張, 敷石,
       敷砂, 瓦礫, がれき, レンガ, スラグ, 鉱滓, 鉱さい, 石炭灰, 焼却灰, 廃棄物, ゴミ,
       盛士, 埋士, 捨土, 処理土, 改良体, 地盤改良, ソイルセメント, 被覆石, 間知石, クラッシャーラン, fill]

# A noun before one of these only describes another: シルト質砂, 礫混じり砂. Before the first group it still
# gives the soil when no other noun follows: 砂質盛土.
mostly: [質, 状, 性, 化, 主体]
partly: [混, まじ, 交じ, 交り, 雑じ, 入り, を含, 含, を挟, 挟, を伴, 薄層, 分, 起源, 由来, 風化土, 残積土]

# Alternating or grading beds that include sand are taken as sand, and those of gravel and clay as gravel, so that they
# are assessed for liquefaction.
alternating: [互層, '~', 〜]

# Rock named with one of these is a loose block, and so gravel: 安山岩（転石）.
blocks: [転石, 玉石]

# Patterns for the symbol, which is used where the name gives nothing. The first match counts.
symbols:
  - [rock, '(WR|MR|HR|SR|R|Ss|Ms|Sh|Sl|Cg|Tf|Tb|Lt|Wtf|Gr|An|Ba|Ry|Cht|Ls)']
  - [gravel, 'G[A-Z]*(-.*)?']
  - [sand, '(S[A-Z]*|FS|CS)(-.*)?']
  - [clay, '(Pt|Mk|[CMOV][A-Z]*[12]?)(-.*)?']

# Patterns for the age. Anything older than the Holocene counts as diluvial. A text that matches both says nothing.
ages:
  names:
    alluvial: '完新|沖積|現世'
    diluvial: '更新|洪積|鮮新|中新|漸新|始新|暁新|第三紀|第3紀|中生|古生|白亜|ジュラ|三畳|ペルム|二畳|石炭紀|デボン|シルル|オルドビス|カンブリア'
  codes:  # five digits in version 2, nine from version 3
    alluvial: '^(111\d\d|11101\d{4})$'
    diluvial: '^((112|12\d|[23]\d\d)\d\d|(11102|11[2-9]\d\d|1[23]\d{3})\d{4})$'
  strata:
    alluvial: '完新|沖積|有楽町層|七号地|^A[csgpmo]{1,2}(?![a-z])'
    diluvial: '更新|洪積|関東ローム|立川(ローム|礫層)|武蔵野(ローム|礫層)|下末吉|東京層|東京礫層|江戸川層|舎人層|東久留米層|北多摩層|成田層|上総層群|下総層群|相模層群|三浦層群|大阪層群|古琵琶湖層群|東海層群|^D[csgpm]{1,2}(?![a-z])'
