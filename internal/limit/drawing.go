// Package limit holds the bounds that docs/limits.md states.
package limit

// What one picture may hold.
const (
	// ImageSide keeps snapped coordinates within 2^25 at 64 samples.
	ImageSide = 16384
	// Primitives counts shapes, hairline segments and layers, after patterns are repeated.
	// Like the next two, it takes about a second to reach.
	Primitives = 1_500_000
	// Edges counts straight edges, after curves and strokes are flattened.
	Edges = 8_000_000
	// TracingSteps counts the work that edges do not measure: points out of sight, pieces of strokes, gradients.
	TracingSteps = 16_000_000
	// Visits counts the nodes walked, drawn or not, since a shared node is walked once for each use.
	Visits = 12_000_000
	// Nesting counts groups within groups, and stops a scene that contains itself.
	Nesting = 4096
	// Layers counts open layers. Each costs the CPU a megabyte for each thread, and shrinks the GPU's regions.
	Layers = 60
	// Dashes counts the dashes of the strokes that reach the image.
	Dashes = 1_000_000
	// PatternTiles counts the pattern tiles that reach the image.
	PatternTiles = 1_000_000
	// GradientStops counts stops; they fit a buffer of 16 MiB.
	GradientStops = 2_000_000
	// Texels counts the texels of all textures; with their pyramids they must fit one 16384² texture.
	Texels = 1 << 27
	// Work counts samples painted, weighted by what each costs. It is 4,000 flat coats on 2000×2000 at 16 samples:
	// seconds on the cpu back end, and most of an hour on the reference.
	Work int64 = 250_000_000_000
	// Coats raises Work for a large picture, which may always be painted over this many times.
	Coats = 1000
	// UV bounds texture coordinates, which rule 17 keeps in 30 bits: at this size, 18 are left for the fraction.
	UV = 2048
	// Anisotropy is the most taps of one lookup. OpenGL asks for 16, and no GPU offers more.
	Anisotropy = 16
)
