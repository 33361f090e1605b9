package limit

// What reading one scene may cost. Each is a total over the scene and the SVG images in it.
const (
	// FileBytes counts SVG text, after gzip. A million textured triangles take about 110 MiB.
	FileBytes = 160 << 20
	// ReferencedBytes counts the files that a scene refers to; a photograph of the largest size fits.
	ReferencedBytes = 256 << 20
	// Elements leaves room around a million polygons, and takes about a second to reach.
	Elements = 1_200_000
	// Attributes allows a million elements six each, and keeps them under 200 MiB.
	Attributes = 6_000_000
	// ElementAttributes counts those of one element, which are searched one by one. SVG defines under 300.
	ElementAttributes = 1000
	// ElementNesting counts elements within elements, through references too. Editors stay under 50,
	// and at four groups to an element a scene still fits Nesting.
	ElementNesting = 1000
	// EntityBytes counts what XML entities expand to, 8 bytes each at least.
	// Illustrator's come to a few bytes an element.
	EntityBytes = 16 << 20
	// SyntaxNesting counts entities in entities, and likewise imports, variables and brackets in CSS.
	// It stops those that refer to themselves.
	SyntaxNesting = 32
	// PathPoints counts the points of paths, polygons and glyphs, and allows a million rectangles.
	PathPoints = 5_000_000
	// RepeatedBytes counts the markup that is read anew for a use, marker, pattern, clip, mask or image.
	// Copies that look alike are shared instead, and count towards Visits only.
	// Each element counts as 80 bytes at least, so this is some 800,000 of them: a second's work.
	RepeatedBytes = 64 << 20
	// StyleSheetBytes counts style sheets, leaving room for one that embeds fonts.
	StyleSheetBytes = 16 << 20
	// StyleParts counts the declarations and the parts of selectors; large CSS frameworks have under 100,000.
	StyleParts = 500_000
	// StyleSteps counts selectors tried, declarations applied and variables looked up: under a second's work.
	StyleSteps = 40_000_000
	// Allowance is the RepeatedBytes and StyleSteps that each element of the file gets free,
	// so that a million polygons may each have a class, a gradient or a clip.
	Allowance = 256
	// Characters counts the characters of text; at some 25 points to a glyph they fill PathPoints.
	Characters = 200_000
	// FontSearches counts the distinct fonts asked for, and the characters that they lack. Each takes up to a millisecond.
	FontSearches = 1000
)
