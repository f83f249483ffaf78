"""The commented project that `taishin init` writes."""

import unicodedata

# Each line of YAML with its remark in English and Japanese. `# key:` is an optional key, ready to be enabled.
# fmt: off
_LINES = (
    ("format: 1", "", ""),
    ("name: {name}", "", ""),
    ("", "", ""),
    ("facility:", "", ""),
    ("  work: diagnosis", "new, diagnosis or retrofit",
     "業務区分: new 新設, diagnosis 耐震診断, retrofit 耐震補強"),
    ("  municipality: {municipality}", "Japanese, romanised or JIS code", "区市町村（JIS コードも可）"),
    ("  capacity: 1500", "m3", "容量 (m3)"),
    ("  basins: few", "few (reservoir) or many (filters)",
     "池数: few 少数（配水池等）, many 多数（ろ過池等）"),
    ("  # plant_capacity: 100000", "m3/day; only inside a treatment plant",
     "浄水場の施設能力 (m3/日)。場内の施設のみ"),
    ("", "", ""),
    ("structure:", "", ""),
    ("  length: 25", "m", "長さ (m)"),
    ("  width: 15", "m", "幅 (m)"),
    ("  height: 5", "m", "高さ (m)"),
    ("  base_depth: 5", "m, from the ground down to the underside", "地表面から底版下面までの深さ (m)"),
    ("  foundation: spread", "spread or piles", "基礎形式: spread 直接基礎, piles 杭基礎"),
    ("  # centroid_depth: 2.5", "m below ground", "重心深度 (m)"),
    ("", "", ""),
    ("site:", "", ""),
    ("  groundwater_depth: 8", "m below ground; GL-8 is read too", "地下水位 (m)。GL-8 とも書ける"),
    ("  intensity:", "from Tokyo's damage estimate: 6-, 6+, 7, ...",
     "都の被害想定による震度: 6-（6弱）, 6+（6強）, 7 など"),
    ("    tachikawa: 6-", "", "立川断層帯地震"),
    ("    taisho_kanto: 6-", "", "大正関東地震"),
    ("    genroku_kanto: 6-", "", "元禄型関東地震"),
    ("  layers:", "from the surface down to engineering bedrock", "地層。地表から工学的基盤まで順に"),
    ("    - thickness: 15", "m", "層厚 (m)"),
    ("      soil: clay", "clay, sand, gravel or rock",
     "土質: clay 粘性土, sand 砂質土, gravel 礫質土, rock 岩盤"),
    ("      age: diluvial", "alluvial or diluvial", "地質年代: alluvial 沖積層, diluvial 洪積層"),
    ("      n: 10", "N value", "N値"),
    ("      vs: 190", "m/s, where measured", "せん断波速度の実測値 (m/s)"),
    ("      unit_weight: 17", "kN/m3", "単位体積重量 (kN/m3)"),
    ("      # fc: 85", "fines content, %", "細粒分含有率 (%)"),
    ("      # ip: 30", "plasticity index", "塑性指数"),
    ("      # d50: 0.01", "mm", "平均粒径 (mm)"),
    ("      # d10: 0.002", "mm", "10%粒径 (mm)"),
    ("    - {{thickness: 5, soil: gravel, age: diluvial, n: 50, vs: 450, unit_weight: 20}}", "", ""),
    ("  # spt:", "tests at which FL is evaluated", "標準貫入試験。この深度で FL を求める"),
    ("  #   - {{depth: 1.3, n: 8}}", "", ""),
    ("  # borehole: BED0001.XML", "a log, in place of layers and spt",
     "ボーリング XML。layers と spt の代わりに指定"),
    ("  # soil_tests: STB0001.XML", "the soil tests of that log", "その土質試験結果一覧表 XML"),
    ("  # bedrock_depth: 15", "m; where the layers do not show it",
     "工学的基盤面の深度 (m)。地層から決まらない場合"),
    ("  # improved: true", "improved against liquefaction", "液状化対策の地盤改良あり"),
    ("", "", ""),
    ("motions:", "gal, from your site response analysis", "地盤の地震応答解析による最大加速度 (gal)"),
    ("  central_south:", "", "都心南部直下地震"),
    ("    surface_peak: 650", "", "地表面"),
    ("    bedrock_peak: 450", "", "基盤面"),
    ("  tokyo_bay_north:", "for the 2013 edition", "東京湾北部地震（2013 年版）"),
    ("    surface_peak: 600", "", ""),
    ("    bedrock_peak: 420", "", ""),
    ("", "", ""),
    ("# design:", "what the design used, to be checked", "設計で実際に用いた値（照査の対象）"),
    ("#   kh2: 0.75", "Level 2 seismic coefficient", "レベル2設計水平震度"),
)
# fmt: on
_HEADING = {
    "en": "# EVERY VALUE BELOW IS A SAMPLE. Replace it with your own, or delete its line:\n"
    '# taishin check names whatever is missing. To use an optional key, remove its "# ".\n',
    "ja": "# 以下の値はすべて【記入例】です。実際の値に書き換え、不明な項目は行ごと削除してください。\n"
    "# 不足する項目は taishin check が示します。任意の項目は、先頭の「# 」を消すと使えます。\n",
}
_WORDS = {
    "en": {"name": "SAMPLE reservoir (replace every value)", "municipality": "Koto-ku"},
    "ja": {"name": "【記入例】配水池（値はすべて書き換えること）", "municipality": "江東区"},
}
_REMARK_COLUMN = 30


def starter_project(language: str) -> str:
    """A project that can be checked as it stands, with remarks in `en` or `ja`."""
    lines = []
    for template, en, ja in _LINES:
        line, remark = template.format(**_WORDS[language]), ja if language == "ja" else en
        width = sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in line)
        lines.append(f"{line}{' ' * max(2, _REMARK_COLUMN - width)}# {remark}" if remark else line)
    return _HEADING[language] + "\n".join(lines) + "\n"
