package steps

// Operations returns one of each type, for those that must know them all.
func Operations() []Operation {
	return []Operation{
		Draw{}, Copy{}, Transfer{}, ColorMatrix{}, Composite{}, Arithmetic{}, Blend{}, Blur{},
		Shrink{}, Resample{}, Morphology{}, Convolve{}, Displace{}, Tile{}, Turbulence{}, Lighting{},
	}
}

// Name returns what messages call a step's operation.
func (s *Step) Name() string {
	name, _ := s.Operation.describe()
	return name
}

// ShaderOf returns the name of the one that does an operation.
func ShaderOf(operation Operation) string {
	name, _ := operation.describe()
	return "fe_" + name + ".comp"
}

// Work returns roughly that of one of a step's pixels, counted in samples of flat colour.
func (s *Step) Work() int {
	_, work := s.Operation.describe()
	return work
}

func (Draw) describe() (string, int)         { return "draw", 2 }
func (Copy) describe() (string, int)         { return "copy", 2 }
func (Transfer) describe() (string, int)     { return "transfer", 16 }
func (ColorMatrix) describe() (string, int)  { return "matrix", 24 }
func (Composite) describe() (string, int)    { return "composite", 8 }
func (Arithmetic) describe() (string, int)   { return "arithmetic", 16 }
func (Blend) describe() (string, int)        { return "blend", 48 }
func (o Blur) describe() (string, int)       { return "blur", 4 * len(o.Weights) }
func (o Shrink) describe() (string, int)     { return "shrink", 2 * o.Block.X * o.Block.Y }
func (Resample) describe() (string, int)     { return "resample", 16 }
func (Morphology) describe() (string, int)   { return "morphology", 8 }
func (o Convolve) describe() (string, int)   { return "convolve", 16 * len(o.Weights) }
func (Displace) describe() (string, int)     { return "displace", 16 }
func (Tile) describe() (string, int)         { return "tile", 4 }
func (o Turbulence) describe() (string, int) { return "turbulence", 16 + 96*o.Octaves }
func (Lighting) describe() (string, int)     { return "lighting", 192 }
