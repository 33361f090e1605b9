package textbook

import (
	"fmt"
	"strings"
)

// A Fault is one way to make one of the mistakes that compare.Check names.
type Fault int

// The faults.
const (
	SampleCornerNear    Fault = iota // the half step is forgotten
	SampleCornerFar                  // sample i is at (i+1)/n
	SampleCornerShading              // coverage has the half step, but the weights do not

	OneWindingClockwise        // only edge functions that are all positive count as inside
	OneWindingCounterclockwise // only those that are all negative do
	OneWindingAfterEarClipping // as the first, where ear clipping turns every polygon clockwise

	ShortBoundsPixels  // the loops stop before the pixel that holds the largest x, and the largest y
	ShortBoundsSamples // they stop before that sample
	ShortBoundsColumn  // only the loop over x stops early

	SeamsGaps     // an edge function of zero is outside
	SeamsOverlaps // it is inside, for translucent shapes too

	SwappedWeightsRotated   // an edge weighs the corner that it starts from, not the opposite one
	SwappedWeightsPair      // the first two weights change places
	SwappedWeightsReordered // two corners are swapped to mend the winding, but their values are not

	SwappedUVCoordinates // a vertex's v is read as u
	SwappedUVIndices     // a texel is fetched by row and column, not by column and row

	FlippedVCoordinate // v becomes 1 − v
	FlippedVRows       // the texture is loaded bottom row first

	TexelOffsetForward // bilinear forgets to subtract a half, and nearest rounds
	TexelOffsetBack    // a half is subtracted once too often

	WrongFilterOther // the two filters change places

	WrongLevelZero      // derivatives are not scaled by the texture's size
	WrongLevelOtherMode // nearest and linear change places
	WrongLevelNoRoot    // the logarithm is taken of the squared length
	WrongLevelFromOne   // levels are counted from 1, and then looked up from 0

	WrongSamplesOne      // the count is ignored
	WrongSamplesNoRoot   // it is taken for the count along one side
	WrongSamplesTwoRoots // its root is taken twice

	FlippedYRows // the picture is written bottom row first
	FlippedYView // the view has y pointing up

	ChannelOrderPicture  // the picture is written as BGR
	ChannelOrderTextures // textures are read as BGR

	GammaEncoded // the picture is encoded as sRGB once more
	GammaDecoded // it is decoded to linear light
	GammaPower   // it is raised to the power 1/2.2

	DrawOrderElements   // each group's children are drawn last to first
	DrawOrderPrimitives // so is every triangle and line

	TransformOrderNested // a child's transform is applied after its parent's
	TransformOrderList   // one attribute's list is applied left to right
	TransformOrderView   // a child's transform is applied after its parent's and the view

	AffineIgnored // ws are not read
	AffineUVs     // they correct colours, but not texture coordinates

	faultCount
)

var faultNames = [faultCount]string{
	SampleCornerNear:           "sample-corner/near",
	SampleCornerFar:            "sample-corner/far",
	SampleCornerShading:        "sample-corner/shading",
	OneWindingClockwise:        "one-winding/clockwise",
	OneWindingCounterclockwise: "one-winding/counterclockwise",
	OneWindingAfterEarClipping: "one-winding/after-ear-clipping",
	ShortBoundsPixels:          "short-bounds/pixels",
	ShortBoundsSamples:         "short-bounds/samples",
	ShortBoundsColumn:          "short-bounds/column",
	SeamsGaps:                  "seams/gaps",
	SeamsOverlaps:              "seams/overlaps",
	SwappedWeightsRotated:      "swapped-weights/rotated",
	SwappedWeightsPair:         "swapped-weights/pair",
	SwappedWeightsReordered:    "swapped-weights/reordered",
	SwappedUVCoordinates:       "swapped-uv/coordinates",
	SwappedUVIndices:           "swapped-uv/indices",
	FlippedVCoordinate:         "flipped-v/coordinate",
	FlippedVRows:               "flipped-v/rows",
	TexelOffsetForward:         "texel-offset/forward",
	TexelOffsetBack:            "texel-offset/back",
	WrongFilterOther:           "wrong-filter/other",
	WrongLevelZero:             "wrong-level/zero",
	WrongLevelOtherMode:        "wrong-level/other-mode",
	WrongLevelNoRoot:           "wrong-level/no-root",
	WrongLevelFromOne:          "wrong-level/from-one",
	WrongSamplesOne:            "wrong-samples/one",
	WrongSamplesNoRoot:         "wrong-samples/no-root",
	WrongSamplesTwoRoots:       "wrong-samples/two-roots",
	FlippedYRows:               "flipped-y/rows",
	FlippedYView:               "flipped-y/view",
	ChannelOrderPicture:        "channel-order/picture",
	ChannelOrderTextures:       "channel-order/textures",
	GammaEncoded:               "gamma/encoded",
	GammaDecoded:               "gamma/decoded",
	GammaPower:                 "gamma/power",
	DrawOrderElements:          "draw-order/elements",
	DrawOrderPrimitives:        "draw-order/primitives",
	TransformOrderNested:       "transform-order/nested",
	TransformOrderList:         "transform-order/list",
	TransformOrderView:         "transform-order/view",
	AffineIgnored:              "affine/ignored",
	AffineUVs:                  "affine/uvs",
}

// Faults returns every fault.
func Faults() []Fault {
	all := make([]Fault, faultCount)
	for i := range all {
		all[i] = Fault(i)
	}
	return all
}

// String returns the name and the variant, as in "seams/gaps".
func (f Fault) String() string { return faultNames[f] }

// Name returns what compare.Check should call the fault, as in "seams".
func (f Fault) Name() string {
	name, _, _ := strings.Cut(f.String(), "/")
	return name
}

// ParseFault reads what String gives. A name alone stands for its first variant.
func ParseFault(text string) (Fault, error) {
	for _, f := range Faults() {
		if text == f.String() || text == f.Name() {
			return f, nil
		}
	}
	return 0, fmt.Errorf("fault %q: want one of %s", text, strings.Join(faultNames[:], ", "))
}
