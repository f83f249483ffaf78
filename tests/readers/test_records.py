import hashlib
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin import InputError, read_record
from taishin.readers.project import read_project
from taishin.rulebook.input_files import load_vocabulary

KNET = """Origin Time       2020/01/01 00:00:00
Station Code      XXX001
Sampling Freq(Hz) 10Hz
Duration Time(s)  1
Dir.              5
Scale Factor      2000(gal)/1000
Max. Acc. (gal)   8.000
Memo.
     100      104       97       99      100      100      100      100
     100      100
"""
PEER = (
    """PEER NGA STRONG MOTION DATABASE RECORD
Example, 1/1/2020, Station, 090
ACCELERATION TIME SERIES IN UNITS OF G
NPTS=     25, DT=   .0050 SEC
"""
    + "  .1000000E-01 -.2000000E+00  .1000000E+00  .5000000E-01  .4000000E-01\n" * 5
)
JMA = (
    "SITE CODE= 000例,35.0,139.0\n SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\n NS,EW,UD\n"
    + "1,2,3\n-1,-2,-3\n" * 50
)


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "wave.txt").write_bytes(text.encode(encoding))
        return read_record(tmp_path / "wave.txt", **options)

    return read


@pytest.mark.parametrize(
    ("name", "component", "dt", "samples", "peak", "digits"),
    [
        ("CHB0021412312349.NS", "N-S", 0.01, 6800, 3.868, 3),
        ("AOM0170806140843.NS", None, 0.01, 11500, 20.557, 3),
        ("AICH040010061330.EW2", "EW", 0.005, 28600, 3.896, 3),
        ("NGNH311106302345.EW1", "EW1", 0.01, 12000, 0.192, 3),
        ("NGNH311106302345.EW2", "EW2", 0.01, 12000, 0.708, 3),
        ("AA06EA01.csv", "NS", 0.01, 30000, 280.2, 1),
        ("AA06EA01.csv", "ew", 0.01, 30000, 219.09, 2),  # as written; 219.2 about the mean
        ("AA06EA01.csv", 3, 0.01, 30000, 144.5, 1),
        ("RSN763_LOMAP_GIL067.AT2", None, 0.005, 7999, 351.6, 1),
        ("NIS090.AT2", None, 0.01, 4096, 493.0, 1),
        ("kobe.txt", 1, 0.005, 6000, 825.0, 1),
        ("kobe.txt", 2, 0.005, 6000, 619.0, 1),
    ],
)
def test_public_records_have_their_published_peaks(shared, name, component, dt, samples, peak, digits):
    record = read_record(shared / "data/motions" / name, component=component)
    assert (record.dt, record.acceleration.size) == (dt, samples)
    assert record.peak == pytest.approx(peak, abs=0.5001 * 10**-digits)  # half of the last digit published
    assert (record.synthetic, record.warnings) == (False, ())


def test_counts_are_scaled_about_their_mean(read):
    record = read(KNET)
    assert record.acceleration[:4].tolist() == [0, 8, -6, -2]
    assert (record.dt, record.component, record.duration) == (0.1, "EW2", 1)


def test_both_peer_headers_are_read_in_g(read):
    for text in (PEER, PEER.replace("NPTS=     25, DT=   .0050 SEC", "25    0.0050    NPTS, DT")):
        assert (read(text).peak, read(text).dt) == (pytest.approx(196.133), 0.005)


def test_a_jma_record_of_a_broken_second_is_warned_of(read):
    assert read(JMA, "cp932", component="UD").peak == 3
    assert "cut short" in read(JMA + "0,0,0\n", "cp932", component="UD").warnings[0].en


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("time_s,acc_gal\n0,1\n0.02,-3\n0.04,2\n", {}),
        ("\ufeff時間（秒）,加速度（ｇａｌ）,\r\n０,１,\r\n0.02,−3,\r\n,,\r\n0.04,2,\r\n", {}),
        ("Time,Acc\n(ms),(m/s²)\n0,0.01\n20,-0.03\n40,0.02\n", {}),
        ("t;a [mm/s2]\n0,00;10,0\n0,02;-30,0\n0,04;20,0\n", {}),
        ("No,t,acc(cm/s/s),vel(cm/s),disp(cm)\n1,0,1,0,0\n2,.02,-3,5,0\n3,.04,2,1,0\n", {}),
        ("time_s,acc_gal,note\n0,1,start\n0.02,-3,\n0.04,2,end\n", {}),
        (",time (s),acc (gal)\n,0,1\n,0.02,-3\n,0.04,2\n", {}),
        ("# Time (s)  Acc (gal)\n 5.00  1\n 5.02  -3\n 5.04  2", {}),
        ("単位: gal\n時間刻み: 0.02\n1\n-3\n2\n", {}),
        ("unit,gal\ndt,0.02\n0,1\n0.02,-3\n0.04,2\n", {}),
        ("# unit: gal, dt=0.02\ntime,acc\n0,1\n0.02,-3\n0.04,2\n", {}),
        ("0\t1\n0.02\t-3\n0.04\t2\n", {"unit": "Gal"}),
        ("1 1\n2 -3\n3 2\n", {"unit": "gal", "dt": 0.02}),
        ("1.0D0\n-3\n2\n", {"unit": "cm/s2", "dt": 0.02}),
        ("1.000-3.000\n2.000\n", {"unit": "gal", "dt": 0.02, "component": "all"}),
        ("t,NS (g),EW (gal)\n0,0,1\n0.02,1,-3\n0.04,0,2\n", {"component": "E-W"}),
    ],
)
def test_columns_as_people_save_them_give_the_same_record(read, text, options):
    record = read(text, **options)
    assert (record.acceleration.tolist(), record.dt) == (pytest.approx([1, -3, 2]), 0.02)


@pytest.mark.parametrize(
    ("text", "options", "field"),
    [
        ("0,1\n0.02,-3\n0.04,2\n", {}, "unit"),
        ("# peak 818 gal\n0,1\n0.02,-3\n0.04,2\n", {}, "unit"),
        ("# Max. acc. (gal): 818\n0,1\n0.02,-3\n0.04,2\n", {}, "unit"),
        ("t,acc (0.01 gal)\n0,1\n0.02,-3\n0.04,2\n", {}, "unit"),
        ("t,acc (mg)\n0,1\n0.02,-3\n0.04,2\n", {}, "unit"),
        ("t,a_g,b_mg\n0,1,1\n0.02,-3,0\n0.04,2,0\n", {"component": 3}, "unit"),
        ("acc_gal\n1\n-3\n2\n", {}, "dt"),
        ("1 1\n2 -3\n3 2\n", {"unit": "gal"}, "dt"),
        ("0 0\n0.1 0.2\n-0.3 0.1\n", {"unit": "gal", "dt": 0.01}, "component"),
        (JMA, {}, "component"),
        (JMA, {"component": "all"}, "component"),
        (KNET, {"component": "NS"}, "component"),
        (KNET, {"unit": "g"}, "unit"),
        (PEER, {"dt": 0.01}, "dt"),
        ("1\n-3\n2\n", {"unit": "gal", "dt": 100}, "dt"),
        ("1\n-3\n2\n", {"unit": "kine", "dt": 0.01}, "unit"),
    ],
)
def test_what_is_unknown_or_contradictory_is_asked_for(read, text, options, field):
    with pytest.raises(InputError) as refused:
        read(text, **options)
    assert refused.value.field == field


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (KNET.removesuffix("     100      100\n"), 9, "cut short"),
        (KNET.replace(" 97", " 179e7730"), 9, "179e7730"),
        (KNET.replace(" 97", " 977"), 9, "line 7 states 8"),
        (KNET.replace("/1000", "/0"), 6, "Scale Factor"),
        (KNET[:70], 3, "header"),
        (PEER.replace("25,", "26,"), 9, "cut short"),
        (PEER[:-5], 9, "middle of a value"),
        (PEER.replace("ACCELERATION", "VELOCITY"), 3, "velocity"),
        (JMA + "1,2", 105, "has 2 values"),
        ("t,acc_gal\n0,1\n0.01,2\n0.02,1\n0.04,0\n0.05,1\n", 5, "equal steps"),
        ("t,acc_gal\n0,nan\n0.01,2\n0.02,1\n", 2, "nan"),
        ("t,acc_gal\nabout 0,1\n0.01,2\n0.02,1\n", 2, "mixes"),
        ("t,acc_gal\n0,1\n0.01,1_0\n0.02,1\n", 3, "1_0"),
        ("t,acc_g\n0,1\n0.01,-818\n0.02,1\n", 3, "check the unit"),
        ("# dt=0.01\nacc_gal\n1\n2\n\n3\n", 5, "lost sample"),
        ("# dt=0.01\nacc_gal\n1\n#N/A\n3\n", 4, "#N/A"),
        ("# dt=0.02\nt,acc_gal\n0,1\n0.01,2\n0.02,1\n", 3, "time column"),
        ("# samples = 4\nt,acc_gal\n0,1\n0.01,2\n0.02,1\n", 5, "cut short"),
        ("t,vel (cm/s)\n0,1\n0.01,2\n0.02,1\n", 2, "no column holds acceleration"),
    ],
)
def test_a_truncated_or_corrupt_record_is_refused_with_its_line(read, text, line, words):
    with pytest.raises(InputError, match=words) as refused:
        read(text)
    assert refused.value.place.line == line


@given(
    st.sampled_from([KNET, PEER, JMA]),
    st.integers(0, 400),
    st.integers(0, 9),
    st.text('0e9.,-"\n\t x', max_size=5),
)
def test_damage_gives_a_record_in_range_or_a_message(tmp_path_factory, text, at, lost, added):
    file = tmp_path_factory.getbasetemp() / "damaged.txt"
    file.write_text(text[:at] + added + text[at + lost :], encoding="utf-8")
    try:
        assert 0 < read_record(file, component=1).peak <= 10_000
    except InputError as error:
        assert error.place.file == str(file)


def test_a_project_holds_the_record_with_its_hash_and_synthetic_label(tmp_path):
    (tmp_path / "wave.txt").write_bytes(content := b"# synthetic\n0.1\n-0.3\n0.2\n")
    (tmp_path / "p.yaml").write_text("format: 1\nmotions:\n  tama: {file: wave.txt, unit: m/s2, dt: 0.01}\n")
    project = read_project(tmp_path / "p.yaml", load_vocabulary())
    record = project.data["motions"]["tama"]["file"]
    assert pickle.loads(pickle.dumps(record)) == record
    assert record.peak == pytest.approx(30)
    assert project.files["wave.txt"] == hashlib.sha256(content).hexdigest()
    assert "synthetic" in project.assumptions["motions.tama.file"].en


def test_a_fault_names_the_line_of_the_project_and_of_the_record(tmp_path):
    (tmp_path / "wave.txt").write_text("0.1\n-0.3\nx\n")
    (tmp_path / "p.yaml").write_text("format: 1\nmotions:\n  tama:\n    file: wave.txt\n")
    with pytest.raises(InputError, match=r"p\.yaml:4: motions\.tama\.file: .*wave\.txt:3: a value is x"):
        read_project(tmp_path / "p.yaml", load_vocabulary())
