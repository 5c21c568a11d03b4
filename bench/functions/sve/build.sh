#!/bin/sh
# Rebuilds the committed assembly from the C beside it.
set -e
cd "$(dirname "$0")"
for name in intrinsics vectorised signals; do
  aarch64-linux-gnu-gcc -O3 -march=armv8.4-a+sve2 -fno-asynchronous-unwind-tables -fno-ident -S $name.c
done
