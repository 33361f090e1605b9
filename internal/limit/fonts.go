package limit

// What the fonts that a scene brings with it may cost. Their unpacked size counts towards ReferencedBytes too.
const (
	// FontBytes counts one font, unpacked. A weight of a Chinese font takes about 17 MiB.
	FontBytes = 32 << 20
	// GlyphParts counts the points and components of one TrueType glyph, with nested components expanded,
	// and the paints of one colour glyph. A detailed emoji has a few thousand.
	GlyphParts = 65_536
	// GlyphSteps counts the operators and operands that one CFF glyph runs through, with its subroutines.
	GlyphSteps = 4 * GlyphParts
	// StepsPerFontByte bounds the sum of those over a font. Real fonts take one or two.
	StepsPerFontByte = 64
	// GlyphNesting counts components within components, and paints within paints.
	GlyphNesting = 64
	// FontInstances counts the distinct settings of variable fonts. Each has tables and outlines of its own.
	FontInstances = 1000
)
