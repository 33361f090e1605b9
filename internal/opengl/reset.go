//go:build cgo

package opengl

import "github.com/go-gl/gl/v4.3-core/gl"

// findRobustness returns the extension by which the current context tells of resets. OpenGL 4.3 itself has no way.
func findRobustness() (extension string) {
	var count int32
	gl.GetIntegerv(gl.NUM_EXTENSIONS, &count)
	for i := range uint32(count) {
		if name := gl.GoStr(gl.GetStringi(gl.EXTENSIONS, i)); name == "GL_KHR_robustness" {
			return name
		} else if name == "GL_ARB_robustness" {
			extension = name
		}
	}
	return extension
}

// WasReset asks the current context, which i describes, whether the GPU was reset. The driver may say so only once.
func (i Info) WasReset() bool {
	status := uint32(gl.NO_ERROR)
	switch i.robustness {
	case "GL_KHR_robustness": // Outside OpenGL ES, its functions have no suffix.
		status = gl.GetGraphicsResetStatus()
	case "GL_ARB_robustness":
		status = gl.GetGraphicsResetStatusARB()
	}
	return announce(Event{Call: ResetStatusCall}) || status != gl.NO_ERROR
}
