"""The commented project that `taishin init` writes."""

import re

from taishin.language import Text
from taishin.reports.wording.letters import width_of

# Each line of YAML with its remark in English and Japanese. `# key:` is an optional key, ready to be enabled.
# fmt: off
_LINES = (
    ("format: 1", "", ""),
    ("name: {name}", "", ""),
    ("", "", ""),
    ("facility:", "", ""),
    ("  kind: concrete_basin", "", "構造物の種類: 池状コンクリート構造物"),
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
    ("  # frame:", "the cross-section to analyse; or give members", "骨組解析する断面。別途解析なら members"),
    ("  #   along: width", "width or length", "解析断面の方向: width 幅, length 長さ"),
    ("  #   basins: 2", "in the section", "断面内の池数"),
    ("  #   bays: 2", "in each basin, with columns between", "1 池当たりの径間数"),
    ("  #   water_depth: 3.5", "m, when full", "満水時の水深 (m)"),
    ("  #   lowest_water_depth: 1", "m", "実運用上の最低水位での水深 (m)"),
    ("  #   surcharge: 0", "kN/m2, on the ground", "地表面の上載荷重 (kN/m2)"),
    ("  #   roof_load: 10", "kN/m2", "頂版上の固定荷重 (kN/m2)"),
    ("  #   floor_load: 2", "kN/m2", "底版上の固定荷重 (kN/m2)"),
    ("  #   backfill: sandy_soil", "", "裏込め土"),
    ("  #   extension: none", "or the side to be dug away: left, right",
     "増設時に掘削する側: none, left, right"),
    ("  # materials:", "", "部材に共通の材料"),
    ("  #   fck: 24", "N/mm2", "コンクリートの設計基準強度 (N/mm2)"),
    ("  #   steel: SD345", "", "鉄筋の種類"),
    ("  #   cover: 100", "mm, to the centre of the bars", "芯かぶり (mm)"),
    ("  # sections:", "mm; bars as on the drawings", "頂版、側壁、底版、隔壁、柱の断面 (mm) と配筋"),
    ("  #   roof: {{thickness: 400, outer_bars: D16@200, inner_bars: D16@200}}", "", ""),
    ("  #   wall: {{thickness: 600, haunch: 300, outer_bars: D16@250, inner_bars: D16@250}}", "", ""),
    ("  #   base: {{thickness: 700, outer_bars: D19@200, inner_bars: D19@200, stirrups: D13@250x500}}", "",
     ""),
    ("  #   partition: {{thickness: 500, haunch: 300, outer_bars: D16@200, inner_bars: D16@200}}", "", ""),
    ("  #   column: {{thickness: 500, width: 500, spacing: 5000, outer_bars: 4-D22, inner_bars: 4-D22}}", "",
     ""),
    ("  # has_joints: false", "no joints or pipes; else list joints",
     "目地・取合い管路がない場合。あれば joints"),
    ("", "", ""),
    ("site:", "", ""),
    ("  groundwater_depth: 8", "m below ground; GL-8 is read too", "地下水位 (m)。GL-8 とも書ける"),
    ("  intensity:", "from Tokyo's damage estimate: 6-, 6+, 7, ...",
     "都の被害想定による震度: 6-（6弱）, 6+（6強）, 7 など"),
    ("    tachikawa: 6-", "", "立川断層帯地震"),
    ("    taisho_kanto: 6-", "", "大正関東地震"),
    ("    genroku_kanto: 6-", "", "元禄型関東地震"),
    ("  layers:", "down to engineering bedrock; or layers.csv",
     "地層。地表から工学的基盤まで順に。layers.csv も可"),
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
    ("    # file: wave.csv", "in place of the peaks: a motion to analyse",
     "最大加速度の代わりに、解析する基盤波形"),
    ("    # reference_vs: 350", "m/s, of the bedrock it is given on",
     "波形を定義する基盤のせん断波速度 (m/s)"),
    ("  tokyo_bay_north:", "for the 2013 edition", "東京湾北部地震（2013 年版）"),
    ("    surface_peak: 600", "", ""),
    ("    bedrock_peak: 420", "", ""),
    ("", "", ""),
    ("# design:", "what the design used, to be checked", "設計で実際に用いた値（照査の対象）"),
    ("#   kh1: 0.19", "Level 1 seismic coefficient", "レベル1設計水平震度"),
    ("#   kh2: 0.75", "Level 2 seismic coefficient", "レベル2設計水平震度"),
    ("#   cs: 1.0", "structure factor", "構造物特性係数"),
    ("#   static_method: seismic_coefficient", "or response_displacement",
     "震度法。応答変位法は response_displacement"),
    ("#   level2_analysis: [static_linear]", "", "レベル2地震動の耐震計算法"),
    ("#   level1_load_cases: [full, empty, one_side_empty]", "", "荷重ケース"),
    ("#   level2_load_cases: [full]", "", ""),
    ("", "", ""),
    ("# members: forces.csv", "sections and forces from your own analysis",
     "別途解析した部材の断面と断面力の表"),
    ("", "", ""),
    ("# foundation:", "", "基礎"),
    ("#   friction: 0.4", "between the base and the ground", "底面の摩擦係数"),
    ("#   ultimate_bearing: 500", "kN/m2", "極限支持力度 (kN/m2)"),
    ("", "", ""),
    ("# joints:", "Level 2 displacements, mm", "目地・取合い管路。レベル2地震動の変位 (mm)"),
    ("#   - name: {pipe}", "", ""),
    ("#     analysis: ground_response", "", "変位の算定方法"),
    ("#     kh02: 0.8", "the motion they were computed for", "算定に用いた地表面の基準水平震度"),
    ("#     horizontal: 25", "", "水平相対変位"),
    ("#     vertical: 25", "", "鉛直相対変位"),
    ("#     settlement: 10", "", "常時の圧密沈下量"),
    ("#     allowable_horizontal: 100", "", "許容水平変位"),
    ("#     allowable_vertical: 100", "", "許容鉛直変位"),
    ("", "", ""),
    ("# crisis:", "2024: what could happen beyond Level 2", "危機耐性（2024 年版）"),
    ("#   scenarios:", "", "被災シナリオ: 名称、被害概要、対策"),
    ("#     - {{name: {pipe}, damage: {damage}, measure: {measure}}}", "", ""),
    ("", "", ""),
    ("# judgements:", "answers to what check asks, by rule id", "check が求める技術者の判断。ルール ID ごと"),
    ("#   joint_movement_small: {{decision: true, name: {who}, reason: {why}}}", "", ""),
)
# fmt: on
_HEADING = {
    "en": "# EVERY VALUE BELOW IS A SAMPLE. Replace it with your own, or delete its line:\n"
    '# taishin check names whatever is missing. To use an optional key, remove its "# ".\n',
    "ja": "# 以下の値はすべて【記入例】です。実際の値に書き換え、不明な項目は行ごと削除してください。\n"
    "# 不足する項目は taishin check が示します。任意の項目は、先頭の「# 」を消すと使えます。\n",
}
_WORDS = {
    "name": Text("SAMPLE reservoir (replace every value)", "【記入例】配水池（値はすべて書き換えること）"),
    "municipality": Text("Koto-ku", "江東区"),
    "pipe": Text("Outlet pipe", "流出管"),
    "damage": Text("It pulls out", "管の抜け出し"),
    "measure": Text("A flexible pipe", "可とう管の設置"),
    "who": Text("Example designer", "設計担当者"),
    "why": Text("35 mm at most", "変位は最大 35 mm"),
}
_REMARK_COLUMN = 30


def starter_project(language: str) -> str:
    """A project that can be checked as it stands, with remarks in `en` or `ja`."""
    lines, words = [], {name: text[language] for name, text in _WORDS.items()}
    for template, en, ja in _LINES:
        line, remark = template.format(**words), ja if language == "ja" else en
        lines.append(f"{line}{' ' * max(2, _REMARK_COLUMN - width_of(line))}# {remark}" if remark else line)
    return _HEADING[language] + "\n".join(lines) + "\n"


def with_optional_keys(starter: str) -> str:
    """The starter with every optional key enabled. Some are alternatives, so it is not one to check."""
    return re.sub(r"^( *)# (?= *(- |\w+:))", r"\1", starter, flags=re.M)


def starter_workbook(language: str) -> bytes:
    from taishin.readers.yaml_document import parse_yaml
    from taishin.reports.workbook.project import project_workbook
    from taishin.rulebook.loading import load_edition

    text = starter_project(language)
    sample, usual = (parse_yaml(each, "starter") for each in (text, with_optional_keys(text)))
    return project_workbook(sample, load_edition().vocabulary, language, usual)
