#!/bin/sh
# Rebuilds the committed assembly from the C beside it. calls.ts has the same flags.
set -e
cd "$(dirname "$0")"
FLAGS='-O3 -fno-math-errno -fno-trapping-math -fno-asynchronous-unwind-tables -fno-ident'
aarch64-linux-gnu-gcc $FLAGS -march=armv8.6-a+fp16 -S kernels.c -o advsimd.s
aarch64-linux-gnu-gcc $FLAGS -march=armv8.6-a+sve2 -S kernels.c -o sve.s
