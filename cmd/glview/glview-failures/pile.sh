#!/bin/sh
glview check --shader /tmp/TestACrowdedPixelIsNeverSilentlyWrong4219670248/002/mine.comp glview-failures/pile.svg --size 400x400 --samples 64 --pixel nearest --level zero --texel-grid center --failures ''
