// Package opengl opens OpenGL contexts, and wraps the few kinds of object that glview uses.
package opengl

import (
	"errors"
	"runtime"
	"strings"
	"sync"
)

// ErrUnavailable is wrapped by every error that means this machine or this build has no OpenGL 4.3.
var ErrUnavailable = errors.New("OpenGL 4.3 is not available")

// ErrReset is wrapped by every error that means the GPU was reset. All that its context held is gone; a new one may work.
var ErrReset = errors.New("the driver reset the GPU")

// MostGroups is the number of work groups that every OpenGL 4.3 driver can dispatch along each axis.
const MostGroups = 65535

// Info describes a driver.
type Info struct {
	Renderer string `json:"renderer"`
	Vendor   string `json:"vendor"`
	Version  string `json:"version"`
	GLSL     string `json:"glsl"`
	Platform string `json:"platform"` // how the context was made
	Device   int    `json:"-"`        // its number among Devices, or 0 if the system chose
	Compute  bool   `json:"compute_shaders"`

	StorageBlockBytes int `json:"max_storage_block_bytes"`
	SharedMemoryBytes int `json:"max_shared_memory_bytes"`
	BufferTexels      int `json:"max_buffer_texels"`
	TextureSide       int `json:"max_texture_side"`

	robustness string // the extension that tells of resets, if any
}

// CutsLoops reports whether the driver is one of Mesa's software ones, alone or under another such as Zink.
// Their compiler silently ends an invocation's loops after 65,535 iterations in all.
func (i Info) CutsLoops() bool {
	return strings.Contains(i.Renderer, "llvmpipe") || strings.Contains(i.Renderer, "lavapipe") || strings.Contains(i.Renderer, "softpipe")
}

// A Context is an OpenGL context with a thread of its own, so that any goroutine can use it.
type Context struct {
	Info Info

	mutex sync.Mutex
	calls chan func()
	done  chan struct{}
	reset error // once there was one

	afterClose func() // runs on the thread that calls Close; may be nil
}

// An opener makes a context current on the calling thread, and returns how to get rid of it.
type opener func() (info Info, release func(), err error)

func start(open opener) (*Context, error) {
	c := &Context{calls: make(chan func()), done: make(chan struct{})}
	opened := make(chan error)
	go func(calls <-chan func()) {
		runtime.LockOSThread() // Never unlocked: the thread ends with the goroutine.
		defer close(c.done)
		info, release, err := open()
		c.Info = info
		opened <- err
		if err != nil {
			return
		}
		defer release()
		for call := range calls {
			call()
			c.done <- struct{}{}
		}
	}(c.calls)
	if err := <-opened; err != nil {
		return nil, err
	}
	return c, nil
}

// Do runs work with the context current. Any GL error that work leaves behind is returned too.
// After a reset of the GPU, no work is run any more, and every call returns an error that wraps ErrReset.
func (c *Context) Do(work func() error) (err error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.calls == nil {
		return errors.New("the OpenGL context is closed")
	}
	if c.reset != nil {
		return c.reset
	}
	c.calls <- func() {
		err = work()
		if glError := Check(); err == nil {
			err = glError
		}
		if c.Info.WasReset() {
			err = ErrReset // Any other error is only its echo.
		}
	}
	<-c.done
	if errors.Is(err, ErrReset) {
		c.reset = err
	}
	return err
}

// Lost reports whether a reset has made the context useless.
func (c *Context) Lost() bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.reset != nil
}

// Close destroys the context, and with it the objects that no other context shares.
func (c *Context) Close() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.calls == nil {
		return
	}
	close(c.calls)
	c.calls = nil
	<-c.done
	if c.afterClose != nil {
		c.afterClose()
	}
}
