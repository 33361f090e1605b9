package limit

// What filters may cost.
const (
	// FilterPrimitives counts those of one filter, or list of filters. Editors' longest have about 50.
	FilterPrimitives = 1000
	// ConvolutionTaps counts the numbers of one feConvolveMatrix. Chromium stops at 256.
	ConvolutionTaps = 1024
	// FilterNesting counts filters within what others filter, and within their images.
	FilterNesting = 32
	// FilterSteps counts the primitives and steps of all filters that a view needs; a shadow has about a dozen.
	FilterSteps = 1_000_000
	// FilterPixels counts those of all results, and of the pictures that wait within one filter. Texels count twice,
	// for their pyramids, since all share one 16384² texture.
	FilterPixels = 1 << 28
)
