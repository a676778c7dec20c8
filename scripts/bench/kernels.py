#!/usr/bin/env python3
"""Time toolbox calls beside OpenCV's, on matte's sample images.

    python3 scripts/bench/kernels.py [--size N] [--matte PATH]

Needs opencv-python-headless. Prints a Markdown table. A time is the best of nine calls, on all cores.
"""

import argparse
import statistics
import subprocess
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import cv2
import numpy as np

CALLS = 9

# The noise keeps the tiles from being equal, which would flatter a branch predictor.
DRAW_INPUTS = """
rng(1);
tiled = @(A) A(mod(0:{size} - 1, end) + 1, mod(0:{size} - 1, end) + 1, :);
noisy = @(A) uint8(double(A) + randi([-2 2], size(A)));
for name = {{'cameraman.tif', 'coins.png', 'peppers.png'}}
    imwrite(noisy(tiled(imread(name{{1}}))), [strtok(name{{1}}, '.') '-tiled.png']);
end
"""

TIME_ONE = """
I = imread('cameraman-tiled.png'); J = imread('coins-tiled.png'); RGB = imread('peppers-tiled.png');
D = im2double(I); BW = J > 100; ramp = @(n) reshape(mod((1:n * n) * 7, 11) + 1, n, n);
K3 = ramp(3) / sum(ramp(3), 'all'); K7 = ramp(7) / sum(ramp(7), 'all'); disk = strel('disk', 7, 0);
for k = 1:{calls}, started = tic; R = {call}; times(k) = toc(started); end
fprintf('%g', min(times));
"""


def kernel(side: int) -> cv2.typing.MatLike:
    """The same weights as K3 and K7 above."""
    weights = (np.arange(1, side * side + 1) * 7 % 11 + 1).reshape(side, side).T
    return np.ascontiguousarray(weights / weights.sum())


def opencv_calls(folder: Path) -> dict[str, Callable[[], object]]:
    """Each call of matte's, with OpenCV's nearest."""

    def read(name: str) -> cv2.typing.MatLike:
        return np.asarray(cv2.imread(str(folder / f"{name}-tiled.png"), cv2.IMREAD_UNCHANGED))

    grey, coins, rgb = read("cameraman"), read("coins"), read("peppers")
    double, mask, side = grey / 255, (coins > 100).astype(np.uint8), len(grey)
    background, k3, k7 = 1 - mask, kernel(3), kernel(7)
    disk = (np.hypot(*np.mgrid[-7:8, -7:8]) <= 7).astype(np.uint8)
    turn = cv2.getRotationMatrix2D((side / 2, side / 2), 30, 1)
    return {
        "imadd(I, J)": lambda: cv2.add(grey, coins),
        "rgb2gray(RGB)": lambda: cv2.cvtColor(rgb, cv2.COLOR_BGR2GRAY),
        "imhist(I)": lambda: cv2.calcHist([grey], [0], None, [256], [0, 256]),
        "histeq(I, 256)": lambda: cv2.equalizeHist(grey),
        "adapthisteq(I)": lambda: cv2.createCLAHE(3.5).apply(grey),
        "imfilter(I, K3)": lambda: cv2.filter2D(grey, -1, k3, borderType=cv2.BORDER_CONSTANT),
        "imfilter(I, K7)": lambda: cv2.filter2D(grey, -1, k7, borderType=cv2.BORDER_CONSTANT),
        "imfilter(D, K7)": lambda: cv2.filter2D(double, -1, k7, borderType=cv2.BORDER_CONSTANT),
        "imgaussfilt(I, 2)": lambda: cv2.GaussianBlur(grey, (9, 9), 2),
        "medfilt2(I)": lambda: cv2.medianBlur(grey, 3),
        "medfilt2(I, [5 5])": lambda: cv2.medianBlur(grey, 5),
        "medfilt2(I, [15 15])": lambda: cv2.medianBlur(grey, 15),
        "imdilate(I, ones(3))": lambda: cv2.dilate(grey, np.ones((3, 3))),
        "imerode(I, ones(21))": lambda: cv2.erode(grey, np.ones((21, 21))),
        "imopen(I, disk)": lambda: cv2.morphologyEx(grey, cv2.MORPH_OPEN, disk),
        "bwlabel(BW)": lambda: cv2.connectedComponents(mask),
        "bwdist(BW)": lambda: cv2.distanceTransform(background, cv2.DIST_L2, cv2.DIST_MASK_PRECISE),
        "edge(I, 'canny', [0.1 0.2])": lambda: cv2.Canny(cv2.GaussianBlur(grey, (13, 13), 1.41), 25, 50),
        "imresize(I, 1.5)": lambda: cv2.resize(grey, None, fx=1.5, fy=1.5, interpolation=cv2.INTER_CUBIC),
        "imresize(RGB, 0.37)": lambda: cv2.resize(rgb, None, fx=0.37, fy=0.37, interpolation=cv2.INTER_AREA),
        "imrotate(I, 30, 'bilinear', 'crop')": lambda: cv2.warpAffine(grey, turn, (side, side)),
        "fft2(D)": lambda: cv2.dft(double, flags=cv2.DFT_COMPLEX_OUTPUT),
        "imread('peppers-tiled.png')": lambda: read("peppers"),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--size", type=int, default=2048, help="the side of the square images")
    parser.add_argument("--matte", type=Path, default=Path("target/release/matte"))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:

        def matte(code: str) -> str:
            command = [options.matte.resolve(), "-e", code]
            return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout

        matte(DRAW_INPUTS.format(size=options.size))
        print("| Call | matte, ms | OpenCV, ms | Ratio |\n| --- | ---: | ---: | ---: |")
        ratios = []
        for call, peer in opencv_calls(Path(folder)).items():
            ours = float(matte(TIME_ONE.format(calls=CALLS, call=call)))
            theirs = min(timeit.repeat(peer, number=1, repeat=CALLS))
            ratios.append(ours / theirs)
            print(f"| `{call}` | {1000 * ours:.2f} | {1000 * theirs:.2f} | {ratios[-1]:.2f} |", flush=True)
        print(f"| geometric mean | | | {statistics.geometric_mean(ratios):.2f} |")


if __name__ == "__main__":
    main()
