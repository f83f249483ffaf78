"""Where the strain of a site response has gone beyond what its method or its soil data can describe."""

from collections.abc import Iterator, Mapping
from typing import Any

from taishin.evaluation.settings import Settings
from taishin.language import Text

_LARGE, _CEILING = "large_ground_strain", "nonlinear_strain_limit"
_UNDERESTIMATE = Text(
    "At this strain a SHAKE-type analysis can underestimate surface acceleration. "
    "Compare --method frequency_dependent",
    "このひずみでは SHAKE 型の解析は地表面の加速度を過小評価することがあります。"
    "--method frequency_dependent と比較してください",
)
_PAST_THE_TABLE = Text(
    "Strain is beyond the end of a laboratory table, whose last values were kept",
    "ひずみが動的変形特性の試験範囲を超えたため、末端の値を用いました",
)


def strain_cautions(response: Mapping[str, Any], settings: Settings) -> Iterator[Text]:
    """`settings` holds `strain_limit` and, where the motion was carried downwards, `cutoff`."""
    method, limit = response["method"], settings.values["strain_limit"]
    linearised, upwards = response["iterations"] > 0, "cutoff" not in settings.values
    if linearised and response["converged"] and response["iterated_strain"] > limit:
        yield _past_linear_range(response["iterated_strain"], limit, upwards and method != "nonlinear")
    elif method == "equivalent_linear" and upwards and _exceeds(response, settings, _LARGE):
        yield _UNDERESTIMATE
    if method == "nonlinear" and _exceeds(response, settings, _CEILING):
        strain = f"{response['peak_strain']:.0%}"
        yield Text(
            f"Strain reaches {strain}: the ground has failed, and the surface peak may be far too low",
            f"最大ひずみが {strain} で地盤が破壊しています。地表面加速度は過小のおそれがあります",
        )
    if not response["within_curves"]:
        yield _PAST_THE_TABLE


def _past_linear_range(reached: float, limit: float, nonlinear_would_help: bool) -> Text:
    strain, most = f"{reached:.2%}", f"{100 * limit:g}%"
    if nonlinear_would_help:
        cure = Text("Use the nonlinear method", "逐次非線形解析を用いてください")
    else:
        cure = Text("The motion found at the base may be inaccurate", "基盤の波形は不正確なおそれがあります")
    return Text(
        f"Strain reaches {strain}, beyond the {most} limit of equivalent-linear analysis. {cure.en}",
        f"最大ひずみ {strain} は等価線形法の適用範囲（{most}）を超えています。{cure.ja}",
    )


def _exceeds(response: Mapping[str, Any], settings: Settings, rule_id: str) -> bool:
    """Whether the peak strain is past a limit that the edition may set."""
    if rule_id not in settings.evaluation.edition or not response["converged"]:
        return False
    return bool(response["peak_strain"] > settings.with_rule("limit", rule_id).values["limit"])
