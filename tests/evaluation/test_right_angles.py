import numpy as np

from taishin.evaluation.arithmetic import NUMERIC


def test_right_angles_give_exact_zeros_and_small_angles_do_not():
    assert NUMERIC["cos"](np.radians([90.0, 270.0])).tolist() == [0, 0]
    assert NUMERIC["sin"](np.array([np.pi, 1e-20])).tolist() == [0, 1e-20]
    with np.errstate(divide="ignore"):
        assert np.isinf(NUMERIC["tan"](np.radians([90.0]))).all()
