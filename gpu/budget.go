//go:build cgo

package gpu

import (
	"image"
	"math/bits"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// A budget sizes regions, batches and passes to a driver's limits.
type budget struct {
	blockWords int // in one storage block
	texels     int // in one buffer texture
	slabBins   int // bins times slabs
	work       int // in one submission, as load.go counts it
	cutsLoops  bool
}

func budgetFor(info opengl.Info) budget {
	// OpenGL 4.3 promises blocks of 16 MiB, and larger ones would gain nothing.
	const blockBytes, slabBytes = 16 << 20, 192 << 20
	// Windows resets a GPU after 2 s. A tile of flat colour is about 2^14 operations, so this is
	// 2^33 of them: a sixth of a second for a weak GPU that does 50 billion in a second.
	const work = 1 << 19
	return budget{
		blockWords: min(info.StorageBlockBytes, blockBytes) / 4, texels: info.BufferTexels,
		slabBins: slabBytes / (4 * slabSide * slabSide), work: work, cutsLoops: info.CutsLoops(),
	}
}

// jobWork bounds one pass over one bin, whose 64 work groups keep only part of a GPU busy.
func (b budget) jobWork() int { return b.work / 4 }

// backdrops returns how many a batch may have. Each may be a row of its own, and bin_sum.comp takes 64 rows in a group.
func (b budget) backdrops() int { return min(b.words(), 64*opengl.MostGroups) }

// words returns how many single words one buffer can hold for every stage.
func (b budget) words() int { return min(b.blockWords, b.texels) - 1 }

// items returns the size of a batch, in which any item may have a paint.
func (b budget) items(f features) int {
	largest := paintWords(f)
	if f&hasPerspective != 0 {
		largest = max(largest, wordsIn[perspective]())
	}
	return min(b.blockWords, 4*b.texels) / largest
}

// entryWords bounds the entries of a dispatch, in words of 32. Each is a group of bin_fine.comp, and has a word of bits for each tile.
func (b budget) entryWords() int { return min(b.words()/tilesInBin, opengl.MostGroups) }

// itemsPerJob bounds a pass by all but its work.
func (b budget) itemsPerJob(list *drawlist.List, f features) int {
	if b.cutsLoops {
		return min(32*b.entryWords(), itemsPerPass(list, f))
	}
	return 32 * b.entryWords()
}

// regionSize returns the pixels of the largest region.
func (b budget) regionSize(list *drawlist.List) image.Point {
	// An entry has 8 bits for its job. A side of 64 bins is as tall as a texture can be.
	const mostBins, longestSide = 256, 64
	n, side := int(list.N), binSide(list)
	bins := min(b.slabBins/(firstLayerSlab+list.Layers), mostBins)
	across := min(groups(list.Size.X*n, side), bins, longestSide)
	return image.Pt(across*side/n, min(bins/across, longestSide)*side/n)
}

// itemsPerPass keeps an invocation of raster.comp within the 65,535 iterations, in all, after which llvmpipe silently ends its loops.
func itemsPerPass(list *drawlist.List, f features) int {
	const (
		iterations = 60_000
		anyItem    = 28 // the loops over a tile's bits, and one round of each loop that the item skips
		samples    = 16
		squareRoot = 6
	)
	perSample := 0
	if f&(hasColors|hasTextures|hasLayers|traced) != 0 {
		perSample = 3 // its own round, and two mip levels
	}
	if f&hasBlendModes != 0 {
		perSample = 3 + 3*squareRoot
	}
	if f&hasGradients != 0 {
		mostStops := int32(0)
		for i := range list.Gradients {
			mostStops = max(mostStops, list.Gradients[i].StopCount)
		}
		perSample = max(perSample, 3+squareRoot+bits.Len32(uint32(mostStops)))
	}
	if f&traced != 0 {
		perSample++
	}
	if f&hasPerspective == 0 {
		return iterations / (anyItem + samples*perSample)
	}

	const (
		deepLoops  = 8  // Any shaded sample may make one round of each loop of rules 17 to 19.
		reciprocal = 6  // One in depth also corrects a float's guess,
		mipLevels  = 14 // walks down the pyramid,
		perTap     = 4  // and makes a round to count each tap, one to read it, and one for each of two levels.
	)
	plainItem := anyItem + samples*(perSample+deepLoops)
	extra := samples * (reciprocal + mipLevels + perTap*mostTaps(list))
	// Either every item of a pass is in depth, or all those of the list are among them.
	return max(iterations/(plainItem+extra), (iterations-extra*len(list.Perspectives))/plainItem)
}
