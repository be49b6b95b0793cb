# For ns-3's test.py: a command, whether to run it, and whether to run it under valgrind. One that is not built is skipped.
cpp_examples = [
    ("v2vfade-beacons --vehicles=4 --seconds=1", "True", "True"),
    ("v2vfade-sidelink --vehicles=3 --seconds=0.3", "True", "False"),
]

python_examples = []
