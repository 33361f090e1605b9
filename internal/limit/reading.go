package limit

// What reading one scene may cost. Each is a total over the scene and the SVG images in it.
const (
	// FileBytes counts SVG text, after gzip. A million textured triangles take about 110 MiB.
	FileBytes = 160 << 20
	// ReferencedBytes counts the files that a scene refers to; a photograph of the largest size fits.
	ReferencedBytes = 256 << 20
	// Elements is twice the million polygons that must load, and keeps their tree under 250 MiB.
	Elements = 2_100_000
	// Attributes allows a million elements eight each, and keeps them under 250 MiB.
	Attributes = 8_000_000
	// ElementNesting counts elements within elements, through references too. Editors stay under 50,
	// and at four groups to an element a scene still fits Nesting.
	ElementNesting = 1000
	// EntityBytes counts the text that XML entities expand to. Illustrator's come to a few bytes an element.
	EntityBytes = 16 << 20
	// SyntaxNesting counts entities in entities, and likewise imports, variables and brackets in CSS.
	// It stops those that refer to themselves.
	SyntaxNesting = 32
	// PathPoints counts the points of paths, polygons and glyphs, and keeps them under 160 MiB.
	PathPoints = 10_000_000
	// RepeatedBytes counts the markup that is read anew for a use, marker, pattern, clip, mask or image.
	// Copies that look alike are shared instead, and count towards Visits only.
	RepeatedBytes = 128 << 20
	// StyleSheetBytes counts style sheets, leaving room for one that embeds fonts.
	StyleSheetBytes = 16 << 20
	// Selectors counts the parts of all selectors; large CSS frameworks have under 50,000.
	Selectors = 500_000
	// StyleSteps counts selectors tried, declarations applied and variables looked up: about a second's work.
	StyleSteps = 60_000_000
	// Characters counts the characters of text; at some 40 points to a glyph they fill PathPoints.
	Characters = 250_000
	// FontSearches counts the distinct fonts asked for, and the characters that they lack. Each takes up to a millisecond.
	FontSearches = 1000
)
