import pytest

# The worked example of 2.4.3: class II ground, with the centroid at 1/6 of the depth to bedrock.
HEADER = (
    "name,work,municipality,capacity,structure.height,base_depth,centroid_depth,groundwater_depth,design.kh2"
)
ROW = "{name},diagnosis,江東区,{capacity},6,{base_depth},{centroid},25,{kh2}"
LAYERS = "{name},18,clay,diluvial,10,{vs},17\n{name},6,gravel,diluvial,50,420,20"


class Inventory:
    """Two CSV files, built up row by row."""

    def __init__(self, folder):
        self.file, self.layers_file = folder / "facilities.csv", folder / "layers.csv"
        self.rows, self.layers = [HEADER], ["facility,thickness,soil,age,n,vs,unit_weight"]

    def add(self, name, capacity=1000, base_depth=6, centroid=3, kh2="", vs=180):
        self.rows.append(
            ROW.format(name=name, capacity=capacity, base_depth=base_depth, centroid=centroid, kh2=kh2)
        )
        self.layers += LAYERS.format(name=name, vs=vs).split("\n") if vs else []
        return self

    def save(self):
        self.file.write_text("\n".join(self.rows), encoding="utf-8")
        self.layers_file.write_text("\n".join(self.layers), encoding="utf-8")

    def run(self, **options):
        import taishin

        self.save()
        return taishin.batch(self.file, layers=self.layers_file, **options).to_dict()

    def command(self, *arguments):
        from taishin.cli import main

        self.save()
        return main(["batch", str(self.file), "--layers", str(self.layers_file), *map(str, arguments)])


@pytest.fixture
def inventory(tmp_path, monkeypatch):
    monkeypatch.setenv("TAISHIN_LANG", "en")
    return Inventory(tmp_path)
