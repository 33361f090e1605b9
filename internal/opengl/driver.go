//go:build cgo

package opengl

import (
	"cmp"
	"errors"
	"fmt"
	"sync"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// process guards what the C libraries keep for the whole process: go-gl's table of functions, and GLFW.
var process struct {
	sync.Mutex
	functionsLoaded bool
}

// describe loads the GL functions, and asks the current context about itself.
func describe(platform string, lookUp func(name string) unsafe.Pointer) (Info, error) {
	process.Lock()
	defer process.Unlock()
	if !process.functionsLoaded {
		// go-gl insists on every 4.3 function. In an older context those that are missing are never called.
		orStandIn := func(name string) unsafe.Pointer { return cmp.Or(lookUp(name), lookUp("glGetError")) }
		if err := gl.InitWithProcAddrFunc(orStandIn); err != nil {
			return Info{}, fmt.Errorf("%s: the driver lacks %w", platform, err)
		}
		process.functionsLoaded = true
	}
	// Loading succeeds even with no current context, and then every call does nothing.
	if gl.GetString(gl.VERSION) == nil {
		return Info{}, errors.New(platform + ": no context is current")
	}
	text := func(name uint32) string { return gl.GoStr(gl.GetString(name)) }
	number := func(name uint32) int {
		var value int64
		gl.GetInteger64v(name, &value)
		return int(min(value, 1<<31-1))
	}
	info := Info{
		Renderer: text(gl.RENDERER), Vendor: text(gl.VENDOR), Version: text(gl.VERSION),
		GLSL: text(gl.SHADING_LANGUAGE_VERSION), Platform: platform,
		Compute:     number(gl.MAJOR_VERSION)*10+number(gl.MINOR_VERSION) >= 43,
		TextureSide: number(gl.MAX_TEXTURE_SIZE), BufferTexels: number(gl.MAX_TEXTURE_BUFFER_SIZE),
		robustness: findRobustness(),
	}
	if info.Compute {
		info.StorageBlockBytes = number(gl.MAX_SHADER_STORAGE_BLOCK_SIZE)
		info.SharedMemoryBytes = number(gl.MAX_COMPUTE_SHARED_MEMORY_SIZE)
	}
	return info, Check()
}

// Check returns the first error that the current context has recorded, and clears the rest.
func Check() error {
	code := gl.GetError()
	for range 16 { // A lost context may report an error for ever.
		if code == gl.NO_ERROR || gl.GetError() == gl.NO_ERROR {
			break
		}
	}
	switch code {
	case gl.NO_ERROR:
		return nil
	case gl.OUT_OF_MEMORY:
		return errors.New("OpenGL is out of memory")
	case gl.CONTEXT_LOST: // Only from OpenGL 4.5 on, or with KHR_robustness.
		return ErrReset
	case gl.INVALID_OPERATION:
		return errors.New("OpenGL error: invalid operation")
	case gl.INVALID_VALUE:
		return errors.New("OpenGL error: invalid value")
	default:
		return fmt.Errorf("OpenGL error 0x%04X", code)
	}
}
