"""Soil names, with model-labelled classes."""

import pytest

from taishin.readers.borehole.soil_names import classify

NAMES = {
    "clay": """
        砂質シルト ｼﾙﾄ質粘性土 砂利・礫混り粘土 ロ－ム ロ−ム ﾛ-ﾑ
        関東ローム層 火山灰質粘性土 高有機質土(腐植土) 泥炭 黒ぼく 固結シルト
        盛土（粘土） 砂まじりしると シルト（砂を挟む） 粘土・シルト互層 礫混じり有機質土 岩片混じり粘土
        砂質粘土 粘土質盛土 シルト・砂混じり 貝殻混りシルト 耕作土 凝灰質粘土
    """,
    "sand": """
        シルト質砂 礫混じり砂 細～中砂 礫質砂 まさ土 マサ
        しらす 真砂土 埋土（砂） 盛土・礫混じり砂 砂・シルト互層 シルト混砂
        玉石混り砂質土 火山灰質砂 貝殻混じり細砂 粘性土質砂 表土 盛土
        礫混じり土砂 有機質砂 腐植物混じり砂 花崗岩風化土
        シルト質砂～砂質シルト 砂〜シルト 地すべり土塊
    """,
    "gravel": """
        砂礫 砂れき 粘土質砂礫 玉石混り粘土混り砂礫 埋戻土・礫質土 玉石
        転石 崖錐堆積物 アスファルト 砕石 岩塊 盛土（泥岩）
        砂岩礫 砂質礫 礫質盛土 シルト混じり角礫 砂礫・粘土互層 安山岩（転石） 土丹塊
    """,
    "rock": """
        砂岩 礫岩 泥岩 シルト岩 土丹 軟岩・風化岩
        強風化花崗岩 火山礫凝灰岩 凝灰角礫岩 砂岩泥岩互層 チャート 粘板岩
        砂質泥岩 粘土状風化岩 安山岩溶岩 岩盤 泥質片岩 砂質土丹 軟岩～中硬岩
    """,
    None: "空洞 不明 コア欠如 海水",
}


@pytest.mark.parametrize(("name", "soil"), [(name, soil) for soil in NAMES for name in NAMES[soil].split()])
def test_the_last_noun_of_a_name_governs(name, soil):
    assert classify([name]).soil == soil


def test_fill_takes_its_soil_from_the_second_name():
    found = classify(["盛土", "礫混じり粘土"])
    assert (found.soil, found.fill) == ("clay", True)


@pytest.mark.parametrize(
    ("symbol", "soil"), [("CH-G", "clay"), ("SM", "sand"), ("GS", "gravel"), ("Ss", "rock")]
)
def test_a_blank_name_falls_back_on_the_symbol(symbol, soil):
    assert classify([], [symbol]).soil == soil
