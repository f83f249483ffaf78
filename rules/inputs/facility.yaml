format: {title: {en: Format version, ja: 書式番号}, type: integer, min: 1, required: true}
name: {title: {en: Name, ja: 名称}, type: text}

design:
  title: {en: Design as made, ja: 設計条件}
  type: block

structure: {title: {en: Structure, ja: 構造物}, type: block}
structure.length: {title: {en: Length, ja: 長さ}, symbol: L_s, unit: m, above: 0, max: 1000}
structure.width: {title: {en: Width, ja: 幅}, symbol: B_s, unit: m, above: 0, max: 1000}
structure.height: {title: {en: Height, ja: 高さ}, symbol: H_s, unit: m, above: 0, max: 150}
structure.base_depth:
  title: {en: Depth of the base, ja: 底面深度}
  symbol: D_f
  unit: m
  notation: depth
  min: 0
  max: 150
  help: {en: From the ground surface down to the underside, ja: 地表面から底版下面までの深さ}
structure.centroid_depth:
  title: {en: Depth of the centroid, ja: 重心深度}
  unit: m
  notation: depth
  min: -100
  max: 150
  help: {en: From the ground surface down; negative above ground, ja: 地表面からの深さ。地表面より上は負}
structure.foundation:
  title: {en: Foundation, ja: 基礎形式}
  type: choice
  choices:
    spread: [直接基礎, 直接, べた基礎, ベタ基礎]
    piles: [杭基礎, 杭, くい基礎, pile]
structure.period: {title: {en: Natural period, ja: 固有周期}, unit: s, above: 0, max: 30}

facility: {title: {en: Facility, ja: 施設}, type: block}
facility.work:
  title: {en: Kind of work, ja: 業務区分}
  type: choice
  choices:
    new: [新設, 新設設計]
    diagnosis: [耐震診断, 診断]
    retrofit: [耐震補強, 補強, 補強設計, 耐震補強設計]
facility.capacity: {title: {en: Capacity, ja: 容量}, unit: m^3, above: 0, max: 10000000}
facility.plant_capacity:
  title: {en: Capacity of the plant, ja: 浄水場の施設能力}
  unit: m^3/day
  above: 0
  max: 10000000
  help: {en: Only for a facility inside a treatment plant, ja: 浄水場内の施設に限り記入する}
facility.basins:
  title: {en: Number of basins, ja: 池数}
  type: choice
  choices:
    few: [少数, 少ない]
    many: [多数, 多い]
  help:
    en: few for service reservoirs and settling basins; many for filters and activated carbon basins
    ja: 配水池や沈澱池は少数、ろ過池や活性炭吸着池は多数
facility.municipality:
  title: {en: Municipality, ja: 区市町村}
  type: choice
  help:
    en: A ward, city, town or village of Tokyo, in Japanese, romanised or as its JIS code
    ja: 東京都の区市町村を、名称、ローマ字または JIS コードで記入する
  choices:  # codes are JIS X 0402, without and with the check digit
    千代田区: [千代田区, Chiyoda-ku, Chiyoda, '13101', '131016', 東京都千代田区]
    中央区: [中央区, Chuo-ku, Chuo, '13102', '131024', 東京都中央区]
    港区: [港区, Minato-ku, Minato, '13103', '131032', 東京都港区]
    新宿区: [新宿区, Shinjuku-ku, Shinjuku, '13104', '131041', 東京都新宿区]
    文京区: [文京区, Bunkyo-ku, Bunkyo, '13105', '131059', 東京都文京区]
    台東区: [台東区, Taito-ku, Taito, '13106', '131067', 東京都台東区]
    墨田区: [墨田区, Sumida-ku, Sumida, '13107', '131075', 東京都墨田区]
    江東区: [江東区, Koto-ku, Koto, '13108', '131083', 東京都江東区]
    品川区: [品川区, Shinagawa-ku, Shinagawa, '13109', '131091', 東京都品川区]
    目黒区: [目黒区, Meguro-ku, Meguro, '13110', '131105', 東京都目黒区]
    大田区: [大田区, Ota-ku, Ota, '13111', '131113', 東京都大田区]
    世田谷区: [世田谷区, Setagaya-ku, Setagaya, '13112', '131121', 東京都世田谷区]
    渋谷区: [渋谷区, Shibuya-ku, Shibuya, '13113', '131130', 東京都渋谷区]
    中野区: [中野区, Nakano-ku, Nakano, '13114', '131148', 東京都中野区]
    杉並区: [杉並区, Suginami-ku, Suginami, '13115', '131156', 東京都杉並区]
    豊島区: [豊島区, Toshima-ku, Toshima, '13116', '131164', 東京都豊島区]
    北区: [北区, Kita-ku, Kita, '13117', '131172', 東京都北区]
    荒川区: [荒川区, Arakawa-ku, Arakawa, '13118', '131181', 東京都荒川区]
    板橋区: [板橋区, Itabashi-ku, Itabashi, '13119', '131199', 東京都板橋区]
    練馬区: [練馬区, Nerima-ku, Nerima, '13120', '131202', 東京都練馬区]
    足立区: [足立区, Adachi-ku, Adachi, '13121', '131211', 東京都足立区]
    葛飾区: [葛飾区, Katsushika-ku, Katsushika, '13122', '131229', 東京都葛飾区]
    江戸川区: [江戸川区, Edogawa-ku, Edogawa, '13123', '131237', 東京都江戸川区]
    八王子市: [八王子市, Hachioji-shi, Hachioji, '13201', '132012', 東京都八王子市]
    立川市: [立川市, Tachikawa-shi, Tachikawa, '13202', '132021', 東京都立川市]
    武蔵野市: [武蔵野市, Musashino-shi, Musashino, '13203', '132039', 東京都武蔵野市]
    三鷹市: [三鷹市, Mitaka-shi, Mitaka, '13204', '132047', 東京都三鷹市]
    青梅市: [青梅市, Ome-shi, Ome, '13205', '132055', 東京都青梅市]
    府中市: [府中市, Fuchu-shi, Fuchu, '13206', '132063', 東京都府中市]
    昭島市: [昭島市, Akishima-shi, Akishima, '13207', '132071', 東京都昭島市]
    調布市: [調布市, Chofu-shi, Chofu, '13208', '132080', 東京都調布市]
    町田市: [町田市, Machida-shi, Machida, '13209', '132098', 東京都町田市]
    小金井市: [小金井市, Koganei-shi, Koganei, '13210', '132101', 東京都小金井市]
    小平市: [小平市, Kodaira-shi, Kodaira, '13211', '132110', 東京都小平市]
    日野市: [日野市, Hino-shi, Hino, '13212', '132128', 東京都日野市]
    東村山市: [東村山市, Higashimurayama-shi, Higashimurayama, '13213', '132136', 東京都東村山市]
    国分寺市: [国分寺市, Kokubunji-shi, Kokubunji, '13214', '132144', 東京都国分寺市]
    国立市: [国立市, Kunitachi-shi, Kunitachi, '13215', '132152', 東京都国立市]
    福生市: [福生市, Fussa-shi, Fussa, '13218', '132187', 東京都福生市]
    狛江市: [狛江市, Komae-shi, Komae, '13219', '132195', 東京都狛江市]
    東大和市: [東大和市, Higashiyamato-shi, Higashiyamato, '13220', '132209', 東京都東大和市]
    清瀬市: [清瀬市, Kiyose-shi, Kiyose, '13221', '132217', 東京都清瀬市]
    東久留米市: [東久留米市, Higashikurume-shi, Higashikurume, '13222', '132225', 東京都東久留米市]
    武蔵村山市: [武蔵村山市, Musashimurayama-shi, Musashimurayama, '13223', '132233', 東京都武蔵村山市]
    多摩市: [多摩市, Tama-shi, Tama, '13224', '132241', 東京都多摩市]
    稲城市: [稲城市, Inagi-shi, Inagi, '13225', '132250', 東京都稲城市]
    羽村市: [羽村市, Hamura-shi, Hamura, '13227', '132276', 東京都羽村市]
    あきる野市: [あきる野市, Akiruno-shi, Akiruno, '13228', '132284', 東京都あきる野市]
    西東京市: [西東京市, Nishitokyo-shi, Nishitokyo, '13229', '132292', 東京都西東京市]
    瑞穂町: [瑞穂町, Mizuho-machi, Mizuho, '13303', '133035', 東京都瑞穂町]
    日の出町: [日の出町, Hinode-machi, Hinode, '13305', '133051', 東京都日の出町]
    檜原村: [檜原村, Hinohara-mura, Hinohara, '13307', '133078', 東京都檜原村, 桧原村]
    奥多摩町: [奥多摩町, Okutama-machi, Okutama, '13308', '133086', 東京都奥多摩町]
    大島町: [大島町, Oshima-machi, Oshima, '13361', '133612', 東京都大島町]
    利島村: [利島村, Toshima-mura, Toshima, '13362', '133621', 東京都利島村]
    新島村: [新島村, Niijima-mura, Niijima, '13363', '133639', 東京都新島村]
    神津島村: [神津島村, Kozushima-mura, Kozushima, '13364', '133647', 東京都神津島村]
    三宅村: [三宅村, Miyake-mura, Miyake, '13381', '133817', 東京都三宅村]
    御蔵島村: [御蔵島村, Mikurajima-mura, Mikurajima, '13382', '133825', 東京都御蔵島村]
    八丈町: [八丈町, Hachijo-machi, Hachijo, '13401', '134015', 東京都八丈町]
    青ヶ島村: [青ヶ島村, Aogashima-mura, Aogashima, '13402', '134023', 東京都青ヶ島村, 青ケ島村]
    小笠原村: [小笠原村, Ogasawara-mura, Ogasawara, '13421', '134210', 東京都小笠原村]
